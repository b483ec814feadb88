import path from 'node:path'
import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

const eslint = new ESLint({ cwd: path.resolve(import.meta.dirname, '..') })

it.each([
  ['apps/web', "export { appRouter } from '@waybill/api'", true],
  ['apps/web', "export type { AppRouter } from '@waybill/api'", false],
  ['apps/web', "export { newOrder } from '@waybill/api/schemas'", false],
  ['apps/web', "export type { Order } from '@waybill/db'", true],
  ['apps/web', "export { connect } from '../apps/server/packages/db/src/index.ts'", true],
  ['packages/trpc-rest', "export { errorCatalog } from '@waybill/api'", true],
  ['packages/order-files', "export { connect } from '../apps/server/test/db/src/index.ts'", true],
  ['packages/api', "export { connect } from '@waybill/db'", false],
])('in %s, %s crosses a border: %s', async (folder, code, crosses) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/probe.ts` })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    crosses ? ['@typescript-eslint/no-restricted-imports'] : [],
  )
})
