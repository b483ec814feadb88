import path from 'node:path'
import { expect, it } from 'vitest'
import { findRelatedTests } from './related-tests.mjs'

const root = path.resolve(import.meta.dirname, '..')
const find = (file: string) =>
  findRelatedTests(root, file).map((test) => path.relative(root, test).replaceAll(path.sep, '/'))

it.each([
  ['packages/domain/src/balance.ts', 'packages/domain/src/', 'balance.test.ts'],
  ['packages/api/src/modules/orders/payments/void.ts', 'packages/api/src/modules/orders/', 'create.test.ts'],
  ['packages/api/src/platform/lists/sort.ts', 'packages/api/src/platform/', 'unit-of-work.test.ts'],
  ['packages/api/src/router.ts', 'packages/api/src/', 'modules/orders/create.test.ts'],
])('after a change to %s, runs the tests in %s and no others', (file, folder, example) => {
  expect(find(file)).toContain(folder + example)
  expect(find(file).filter((test) => !test.startsWith(folder))).toEqual([])
})

it('runs a changed test alone', () => {
  expect(find('packages/domain/src/balance.test.ts')).toEqual(['packages/domain/src/balance.test.ts'])
})

it.each(['README.md', 'packages/domain/src/deleted.test.ts', 'packages/db/src/generated/client.ts'])(
  'runs nothing for %s',
  (file) => {
    expect(find(file)).toEqual([])
  },
)
