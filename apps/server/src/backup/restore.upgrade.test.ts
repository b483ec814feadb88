import { cpSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { authenticate, checkConsistency } from '@waybill/api'
import { connect, migrate } from '@waybill/db'
import { readAllRows, readRows, listTables } from '@waybill/testing/tables'
import { createTempFolder } from '@waybill/testing/command'
import { emptyDatabase } from '@waybill/testing/database'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import pg from 'pg'
import { expect, it } from 'vitest'
import { MIGRATIONS } from '../paths.ts'
import { readSettings } from '../settings.ts'
import { backUp } from './backup.ts'
import { restore } from './restore.ts'

const NAMES = readdirSync(MIGRATIONS).filter((name) => /^\d/.test(name))

// Sample data, created by the current Waybill. Each older database gets as much of it as it has tables and columns
// for, so a new migration needs no fixture.
const { api, signInAs, databaseUrl } = await startWaybill({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' })
const [sku, scarce] = [await api.sku(100), await api.sku(0)]
await signInAs('owner')
await api.ok('PUT', `/warehouses/MAIN/stock/${sku}`, { onHand: 90, location: 'A-1' })
await api.with({ 'idempotency-key': 'first' }).order([[sku, 3, '1.005']], { note: 'Tab\t, \\N and 中文' })
await api.order([[scarce, 1]], { onShortage: 'HOLD' })
await api.ok('POST', `/orders/${(await api.order([[sku, 2]])).id}/cancel`)
expect((await api.ship(await api.confirmed([[sku, 4]]))).status).toBe(200)
await api.import(`Order,SKU,Quantity,Price\n1,${sku},1,2.50\n2,${sku},-1,2.50`, { currency: 'USD' })
const sampleRows = await readAllRows(databaseUrl)

async function createDatabaseAt(name: string) {
  const [url, folder] = [await emptyDatabase(), createTempFolder()]
  for (const each of NAMES.filter((other) => other <= name))
    cpSync(path.join(MIGRATIONS, each), path.join(folder, each), { recursive: true })
  await migrate(url, folder)

  const tables = await listTables(url)
  const client = new pg.Client(url)
  await client.connect()
  await client.query(`SET session_replication_role = replica; TRUNCATE "${Object.keys(tables).join('", "')}"`)
  for (const [table, columns] of Object.entries(tables)) {
    if (!sampleRows[table]?.length) continue
    const shared = `"${columns.filter((column) => column in JSON.parse(sampleRows[table][0])).join('", "')}"`
    await client.query(
      `INSERT INTO "${table}" (${shared}) SELECT ${shared} FROM jsonb_populate_recordset(NULL::"${table}", $1)`,
      [`[${sampleRows[table].join()}]`],
    )
  }
  await client.end()
  return { url, tables }
}

/** Columns that a migration converts to others. Each has a test beside the code that reads the new ones. */
const CONVERTED = { shipments: ['poll_failed'] }

const createSettings = (url: string) => readSettings({ DATABASE_URL: url, WAYBILL_SECRET: SECRET })

it.each(NAMES)('keeps the data of a database at %s, upgraded in place or from its backup', async (name) => {
  const { url, tables } = await createDatabaseAt(name)
  for (const [table, columns] of Object.entries(CONVERTED))
    if (tables[table]) tables[table] = tables[table].filter((column) => !columns.includes(column))
  const before = await readRows(url, tables)
  expect(before.orders).toHaveLength(5)
  const file = path.join(createTempFolder(), 'backup')
  const backup = await backUp(createSettings(url), file, {
    force: false,
    signal: new AbortController().signal,
  })
  expect(backup.migration).toBe(name)

  const later = NAMES.filter((other) => other > name)
  const restoredUrl = await emptyDatabase()
  expect(await migrate(url, MIGRATIONS)).toEqual(later)
  expect((await restore(createSettings(restoredUrl), file, false)).upgradedBy).toEqual(later)

  for (const upgraded of [url, restoredUrl]) {
    expect(await readRows(upgraded, tables)).toMatchObject(
      Object.fromEntries(
        Object.entries(before).map(([table, rows]) => [table, expect.arrayContaining(rows)]),
      ),
    )
    const database = connect(upgraded)
    const { checks } = await checkConsistency(database)
    const identity = await authenticate({ database, secret: SECRET }, undefined, api.headers)
    await database.$disconnect()
    expect(checks.flatMap(({ faults }) => faults)).toEqual([])
    expect(identity.caller.id).toBe(api.made.id)
  }
})
