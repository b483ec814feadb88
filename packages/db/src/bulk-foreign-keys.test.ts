import { sql } from '@waybill/testing/database'
import { startWaybill } from '@waybill/testing/waybill'
import { sql as rawSql } from 'kysely'
import { expect, it, onTestFinished } from 'vitest'
import {
  canSuspendForeignKeys,
  defineQuery,
  resumeForeignKeys,
  runInTransaction,
  suspendForeignKeys,
} from './index.ts'

const { api, database, databaseUrl } = await startWaybill()

const LINES = 1200

async function importMany(channel: string) {
  const sku = await api.sku(LINES)
  const rows = Array.from({ length: LINES }, (_, index) => `${Math.floor(index / 40)},${sku},1,2`)
  return api.import(['Order Number,SKU,Quantity,Unit Price', ...rows].join('\n'), {
    channel,
    currency: 'EUR',
  })
}

/** The trigger comes with a table in which it notes the role that each row was inserted under. */
async function watch(table: string) {
  await sql(
    databaseUrl,
    `CREATE TABLE seen (role text);
     CREATE FUNCTION see() RETURNS trigger LANGUAGE plpgsql AS $$
       BEGIN INSERT INTO seen VALUES (current_setting('session_replication_role')); RETURN NULL; END $$;
     CREATE TRIGGER see AFTER INSERT ON ${table} FOR EACH ROW EXECUTE FUNCTION see()`,
  )
  onTestFinished(() => sql(databaseUrl, 'DROP TABLE seen; DROP FUNCTION see CASCADE'))
  return () => sql(databaseUrl, 'SELECT role, count(*)::int FROM seen GROUP BY role')
}

it('is open to the owner of the embedded server, with the keys that the migrations make', async () => {
  expect(await runInTransaction(database, canSuspendForeignKeys)).toBe(true)
})

it('is closed to a role without the right', async () => {
  const can = await runInTransaction(database, async (db) => {
    await defineQuery(() => rawSql`SET LOCAL ROLE pg_read_all_data`)(db)
    return canSuspendForeignKeys(db)
  })
  expect(can).toBe(false)
})

it.each([
  ['orders', LINES / 40],
  ['order_items', LINES],
  ['reservations', LINES],
  ['order_events', LINES / 40],
])("passes over no trigger of a seller's own on %s", async (table, count) => {
  const seen = await watch(table)
  expect(await importMany(table.toUpperCase())).toMatchObject({ result: { rows: { imported: LINES } } })
  expect(await seen()).toEqual([{ role: 'origin', count }])
})

it('fails the transaction for a SKU that is not there', async () => {
  const sku = await api.sku(1)
  const failure = runInTransaction(database, async (db) => {
    suspendForeignKeys(db)
    await resumeForeignKeys(db, [sku, 'NO-SUCH-SKU'])
  })
  await expect(failure).rejects.toThrow('not in the catalogue')
})

it('keeps the SKUs from being deleted until the transaction ends', async () => {
  const sku = await api.sku(1)
  await runInTransaction(database, async (db) => {
    suspendForeignKeys(db)
    await resumeForeignKeys(db, [sku])
    await expect(
      sql(databaseUrl, 'SELECT FROM skus WHERE sku_id = $1 FOR UPDATE NOWAIT', [sku]),
    ).rejects.toThrow('could not obtain lock')
  })
})

it('skips the check of each line while it is suspended, which is what it is for', async () => {
  const failure = runInTransaction(database, async (db) => {
    suspendForeignKeys(db)
    const line = {
      id: 'itm_1',
      orderId: 'no order',
      position: 0,
      name: '',
      quantity: 1,
      unitPrice: 1,
      lineTotal: 1,
    }
    await db.orderItem.createMany({ data: line })
    throw new Error('Inserted without its order.')
  })
  await expect(failure).rejects.toThrow('Inserted without its order.')
})
