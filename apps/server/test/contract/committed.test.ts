import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { errorCatalog } from '@waybill/api'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'
import { breaksBetween, readReleased } from '../../scripts/openapi-breaks.ts'
import { currentDocument, errorCodesOf, ROOT } from '../../scripts/openapi-document.ts'
import { generatedFiles } from '../../scripts/openapi-files.ts'

const { anonymous } = await startWaybill()
const document = await currentDocument()

it.each(Object.entries(await generatedFiles(document)))('%s is up to date', async (file, text) => {
  const isFresh = (await readFile(path.join(ROOT, file), 'utf8')) === text
  expect(isFresh, `${file} is stale. Run \`npm run openapi\`, and commit what it writes`).toBe(true)
})

it('breaks nothing that was released', async () => {
  const advice =
    'Keep the old form working. Only `npm run openapi -- --release --accept-breaks` overrules this'
  expect(await breaksBetween(await readReleased(), document), advice).toEqual([])
})

it('is the document that a running Waybill serves', async () => {
  expect(await anonymous.read('/openapi.json')).toEqual(document)
})

it('lists every error of the catalogue', () => {
  expect(errorCodesOf(document)).toEqual(
    [...errorCatalog.values()].map(({ code, number, status }) => ({ code, number, status })),
  )
})
