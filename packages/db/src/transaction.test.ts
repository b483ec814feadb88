import { migratedDatabase, sql as runSql } from '@waybill/testing/database'
import { sql } from 'kysely'
import { afterAll, expect, it } from 'vitest'
import {
  connect,
  defineQuery,
  definePreparedQuery,
  getPool,
  isUnreachable,
  runInTransaction,
} from './index.ts'

const databaseUrl = await migratedDatabase()
const database = connect(databaseUrl, { poolSize: 4 })
afterAll(() => database.$disconnect())

const exists = async (code: string) => (await database.warehouse.count({ where: { code } })) > 0
const catchError = (work: Promise<unknown>) => work.then(expect.unreachable, (error) => error)

const selectSeven = definePreparedQuery(() => sql`SELECT 7 AS n`)
const divide = definePreparedQuery((_qb, { by }) => sql`SELECT 6 / ${by}::int AS n`)
const insertWarehouse = defineQuery((qb, { code }) => qb.insertInto('warehouses').values({ code, name: '' }))

it('fails with the first error when a statement that no one waited for fails', async () => {
  const failure = runInTransaction(database, async (db) => {
    insertWarehouse.send(db, { code: 'SENT' })
    divide.send(db, { by: 0 })
    selectSeven.send(db)
  })
  await expect(failure).rejects.toThrow('division by zero')
  expect(await exists('SENT')).toBe(false)
})

it('prepares a statement again that first came behind a failed one', async () => {
  const single = connect(databaseUrl, { poolSize: 1 })
  const run = (by: number) =>
    runInTransaction(single, (db) => Promise.all([divide(db, { by }), selectSeven(db)]))
  await expect(run(0)).rejects.toThrow('division by zero')
  expect(await run(2)).toEqual([[{ n: 3 }], [{ n: 7 }]])
  await single.$disconnect()
})

it('takes no statement once it is over', async () => {
  const db = await runInTransaction(database, async (db) => db)
  await expect(selectSeven(db)).rejects.toThrow('is over')
  await expect(db.warehouse.create({ data: { code: 'LATE', name: '' } })).rejects.toThrow()
  expect(await exists('LATE')).toBe(false)
})

it('sees no later commit in a read-only snapshot, and writes nothing', async () => {
  const failure = runInTransaction(
    database,
    async (db) => {
      const before = await db.warehouse.count()
      await insertWarehouse(database, { code: 'MEANWHILE' })
      expect(await db.warehouse.count()).toBe(before)
      await insertWarehouse(db, { code: 'INSIDE' })
    },
    { readOnlySnapshot: true },
  )
  await expect(failure).rejects.toThrow('read-only transaction')
})

const selectPid = defineQuery(() => sql`SELECT pg_backend_pid() AS pid`)

it.each([
  ['a prepared statement', (db) => selectSeven(db)],
  ['a model', (db) => db.warehouse.count()],
  ['the commit', async () => {}],
])('reports a connection that is lost before %s as such, and drops it from the pool', async (_name, next) => {
  const lost = runInTransaction(database, async (db) => {
    const [{ pid }] = await selectPid(db)
    await runSql(databaseUrl, 'SELECT pg_terminate_backend($1, 5000)', [pid])
    await next(db)
  })
  expect(await catchError(lost)).toSatisfy(isUnreachable)
  expect(getPool(database).totalCount).toBe(getPool(database).idleCount)
})
