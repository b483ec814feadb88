import { migratedDatabase } from '@waybill/testing/database'
import fc from 'fast-check'
import { afterAll, expect, it } from 'vitest'
import { anyOf, connect, defineQuery, insertRows, selectRows, STATEMENT_TIME, unnestRows } from '../index.ts'

const database = connect(await migratedDatabase(), { poolSize: 4 })
afterAll(() => database.$disconnect())

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'"\\{}, \n\'é$1') }),
  fc.constantFrom('NULL', null),
)

it.each([
  ['selectRows', selectRows],
  ['unnestRows', unnestRows],
])('%s passes any text, and only the fields that it is given', async (_name, toTable) => {
  const select = defineQuery((qb, { rows }) =>
    qb.selectFrom(toTable(rows, { skuId: 'text', onHand: 'int' }).as('r')).selectAll(),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ skuId: text, onHand: fc.integer() })), async (rows) => {
      expect(await select(database, { rows: rows.map((row) => ({ ...row, other: 1 })) })).toEqual(rows)
    }),
    { seed: 1 },
  )
})

it('inserts rows with the types of their table, and finds them by a list', async () => {
  const insert = defineQuery((qb, { rows }) =>
    insertRows(qb, 'warehouses', ['code', 'name', 'priority'], rows, { createdAt: STATEMENT_TIME }),
  )
  const select = defineQuery((qb, { codes }) =>
    qb
      .selectFrom('warehouses')
      .select(['code', 'priority', 'createdAt'])
      .where('code', '=', anyOf(codes))
      .orderBy('code'),
  )
  await insert(database, { rows: ['A', "B'", 'C'].map((code, priority) => ({ code, name: '', priority })) })
  expect(await select(database, { codes: ['A', "B'", 'D'] })).toEqual([
    { code: 'A', priority: 0, createdAt: expect.any(Date) },
    { code: "B'", priority: 1, createdAt: expect.any(Date) },
  ])
})
