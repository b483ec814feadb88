import path from 'node:path'
import { ESLint } from 'eslint'
import ts from 'typescript-eslint'
import { expect, it } from 'vitest'

// The project's own configuration, without the rules that need types: those take only files that exist.
const eslint = new ESLint({
  cwd: path.resolve(import.meta.dirname, '..'),
  overrideConfig: ts.configs.disableTypeChecked,
})

async function lint(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  return messages
}

const findRules = async (filePath: string, code: string) =>
  (await lint(filePath, code)).map(({ ruleId }) => ruleId)

it.each([
  ['apps/web', "export { appRouter } from '@waybill/api'", true],
  ['apps/web', "export type { AppRouter } from '@waybill/api'", false],
  ['apps/web', "export { newOrder } from '@waybill/api/schemas'", false],
  ['apps/web', "export type { Order } from '@waybill/db'", true],
  ['apps/web', "export { connect } from '../../packages/db/src/index.ts'", true],
  ['packages/trpc-rest', "export { errorCatalog } from '@waybill/api'", true],
  ['packages/order-files', "export { connect } from '../db/src/index.ts'", true],
  ['packages/domain', "export type { Order } from '@waybill/db'", true],
  ['packages/api', "export { connect } from '@waybill/db'", false],
  ['packages/api', "export { runInTransaction } from '@waybill/db'", true],
  ['packages/api', "export { Caller } from '@waybill/testing/caller'", true],
])('in %s, %s is restricted: %s', async (folder, code, isRestricted) => {
  expect(await findRules(`${folder}/probe.ts`, code)).toEqual(
    isRestricted ? ['@typescript-eslint/no-restricted-imports'] : [],
  )
})

const API = 'packages/api/src'

it.each([
  ['two files', `${API}/modules/orders/lock.ts`, "export * from './save.ts'", 'lock.ts → save.ts → lock.ts'],
  [
    'two files, by a type',
    'packages/domain/src/money.ts',
    "export type * from './pricing.ts'",
    'money.ts → pricing.ts → money.ts',
  ],
  [
    'two files, by a dynamic import',
    'packages/domain/src/money.ts',
    "await import('./pricing.ts')",
    'money.ts → pricing.ts → money.ts',
  ],
  [
    'two modules',
    `${API}/modules/inventory/new.ts`,
    "export * from '../orders/index.ts'",
    'inventory → orders → inventory',
  ],
  [
    'two folders whose files form none',
    `${API}/platform/values/new.ts`,
    "export * from '../lists/sort.ts'",
    'values → lists → values',
  ],
  [
    'two folders of the console',
    'apps/web/src/ui/new.ts',
    "export * from '@/orders/order-status.tsx'",
    'ui → orders → ui',
  ],
])('finds a cycle between %s', async (_name, file, code, cycle) => {
  expect(await lint(file, code)).toMatchObject([
    { ruleId: 'waybill/no-import-cycle', message: `Import cycle: ${cycle}.` },
  ])
})

it.each([
  ['modules/fulfillment/new.ts', '../orders/index.ts', false],
  ['modules/fulfillment/new.ts', '../orders/cancel.ts', true],
  ['modules/fulfillment/new.test.ts', '../orders/cancel.ts', true],
  ['modules/fulfillment/new.ts', '../orders/schemas/index.ts', true],
  ['transports/new.ts', '../modules/orders/cancel.ts', true],
  ['modules/orders/schemas/new.ts', '../../catalog/schemas.ts', false],
  ['modules/orders/schemas/new.ts', '../../catalog/index.ts', true],
  ['platform/new.ts', '../modules/catalog/index.ts', true],
])('in %s, an import of %s goes past the entry of a module: %s', async (file, target, isPast) => {
  const rules = await findRules(`${API}/${file}`, `export * from '${target}'`)
  expect(rules.includes('waybill/module-entry')).toBe(isPast)
})

it("rejects Prisma's raw SQL", async () => {
  const code = 'export const rows = globalThis.database.$queryRaw`SELECT 1`'
  expect(await findRules(`${API}/new.ts`, code)).toEqual(['no-restricted-properties'])
})
