// These fail when Prisma's pg adapter no longer works as prisma-in-transaction.ts expects.
import { migratedDatabase } from '@waybill/testing/database'
import { sql } from 'kysely'
import { afterAll, expect, it } from 'vitest'
import { connect, defineQuery, runInTransaction } from './index.ts'

const database = connect(await migratedDatabase(), { poolSize: 4 })
afterAll(() => database.$disconnect())

const selectTransactionId = defineQuery(() => sql`SELECT txid_current()::text AS id`)
const selectWriter = defineQuery(
  (_qb, { code }) => sql`SELECT xmin::text AS id FROM warehouses WHERE code = ${code}`,
)

it('runs models and queries on one connection, and each transaction on its own', async () => {
  const ids = await Promise.all(
    Array.from({ length: 40 }, (_, index) =>
      runInTransaction(database, async (db) => {
        const [{ id }] = await selectTransactionId(db)
        await db.warehouse.create({ data: { code: `T${index}`, name: id } })
        expect(await selectWriter(db, { code: `T${index}` })).toEqual([{ id }])
        expect(await db.warehouse.findUnique({ where: { code: `T${index}` } })).toMatchObject({ name: id })
        return id
      }),
    ),
  )
  expect(new Set(ids).size).toBe(40)
})

it('rolls back what a model wrote, nested writes too', async () => {
  const failure = runInTransaction(database, async (db) => {
    await db.warehouse.create({
      data: { code: 'NESTED', name: '', locations: { create: [{ code: 'A' }, { code: 'B' }] } },
    })
    throw new Error('No.')
  })
  await expect(failure).rejects.toThrow('No.')
  expect(await database.warehouse.count({ where: { code: 'NESTED' } })).toBe(0)
})
