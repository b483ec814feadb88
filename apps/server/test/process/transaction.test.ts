import { arrayLiteral, connect, isUnreachable, poolOf, post, query, transaction } from '@waybill/db'
import fc from 'fast-check'
import { afterAll, expect, it } from 'vitest'
import { sql } from '../harness/database.ts'
import { startWaybill, times } from '../harness/waybill.ts'

const { api, databaseUrl } = await startWaybill()
const database = connect(databaseUrl, { poolSize: 4 })
afterAll(() => database.$disconnect())

const exists = async (code: string) => (await database.warehouse.count({ where: { code } })) > 0
const failureOf = (work: Promise<unknown>) => work.then(expect.unreachable, (error) => error)

it('keeps prepared statements, raw queries and models on one connection, each transaction on its own', async () => {
  const seen = await times(40, (index) =>
    transaction(database, async (tx) => {
      const [{ id }] = await query(tx)`SELECT txid_current()::text AS id`
      await tx.warehouse.create({ data: { code: `T${index}`, name: id } })
      const [raw] =
        await tx.$queryRaw`SELECT txid_current()::text AS id, name FROM warehouses WHERE code = ${`T${index}`}`
      expect(raw).toEqual({ id, name: id })
      return id
    }),
  )
  expect(new Set(seen).size).toBe(40)
})

it('rolls back what a model wrote, nested writes too', async () => {
  const failure = transaction(database, async (tx) => {
    await tx.warehouse.create({
      data: { code: 'NESTED', name: '', locations: { create: [{ code: 'A' }, { code: 'B' }] } },
    })
    throw new Error('No.')
  })
  await expect(failure).rejects.toThrow('No.')
  expect(await exists('NESTED')).toBe(false)
})

it('fails with the first fault when a statement that no one waited for fails', async () => {
  const failure = transaction(database, async (tx) => {
    post(tx)`INSERT INTO warehouses (code, name) VALUES (${'POSTED'}, '')`
    post(tx)`SELECT 1 / ${0}::int`
    post(tx)`SELECT 1`
  })
  await expect(failure).rejects.toThrow('division by zero')
  expect(await exists('POSTED')).toBe(false)
})

it('prepares a statement again that first came behind a failed one', async () => {
  const single = connect(databaseUrl, { poolSize: 1 })
  const divide = (by: number) =>
    transaction(single, (tx) =>
      Promise.all([query(tx)`SELECT 6 / ${by}::int AS n`, query(tx)`SELECT 7 AS n`]),
    )
  await expect(divide(0)).rejects.toThrow('division by zero')
  expect(await divide(2)).toEqual([[{ n: 3 }], [{ n: 7 }]])
  await single.$disconnect()
})

it('takes no statement once it is over', async () => {
  const tx = await transaction(database, async (tx) => tx)
  await expect(query(tx)`SELECT 1`).rejects.toThrow('is over')
  await expect(tx.warehouse.create({ data: { code: 'LATE', name: '' } })).rejects.toThrow()
  expect(await exists('LATE')).toBe(false)
})

it.each([
  ['a prepared statement', (tx) => query(tx)`SELECT 1`],
  ['a model', (tx) => tx.warehouse.count()],
  ['the commit', async () => {}],
])('reports a connection that is lost before %s as such, and frees its place', async (_name, next) => {
  const lost = transaction(database, async (tx) => {
    const [{ pid }] = await query(tx)`SELECT pg_backend_pid() AS pid`
    await sql(databaseUrl, 'SELECT pg_terminate_backend($1, 5000)', [pid])
    await next(tx)
  })
  expect(await failureOf(lost)).toSatisfy(isUnreachable)
  expect(poolOf(database).totalCount).toBe(poolOf(database).idleCount)
})

it('answers a new order as a read of it does', async () => {
  const [stocked, short] = [await api.sku(5), await api.sku(0)]
  const more = {
    currency: 'JOD',
    discountAmount: 0.5,
    placedAt: '2026-01-31T09:30:00.1239+02:00',
    onShortage: 'HOLD',
  }
  for (const skuId of [stocked, short]) {
    const created = await api.order(
      [
        [skuId, 2, '01.2340'],
        [stocked, 1, 3],
      ],
      { ...more, taxAmount: '00.10' },
    )
    expect(created).toEqual(await api.read(`/orders/${created.id}`))
  }
})

it('passes any text through an array', async () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'"\\{}, \n\'é') }),
    fc.constantFrom('NULL', null),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(text), async (values) => {
      expect(await query(database)`SELECT ${arrayLiteral(values)}::text[] AS values`).toEqual([{ values }])
    }),
    { seed: 1 },
  )
})
