import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { errorCatalog } from '@waybill/api'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'
import { buildDocument, listErrorCodes, ROOT } from './openapi-document.ts'
import { generateFiles } from './openapi-files.ts'

const { anonymous } = await startWaybill()
const document = await buildDocument()

it.each(Object.entries(await generateFiles(document)))('%s is up to date', async (file, text) => {
  const isFresh = (await readFile(path.join(ROOT, file), 'utf8')) === text
  expect(isFresh, `${file} is stale. Run \`npm run openapi\`, and commit what it writes`).toBe(true)
})

it('is the document that a running Waybill serves', async () => {
  expect(await anonymous.read('/openapi.json')).toEqual(document)
})

it('lists every error of the catalogue', () => {
  expect(listErrorCodes(document)).toEqual(
    [...errorCatalog.values()].map(({ code, number, status }) => ({ code, number, status })),
  )
})
