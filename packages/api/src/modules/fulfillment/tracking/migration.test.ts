import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { migrate } from '@waybill/db'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { expect, it } from 'vitest'

const resolve = (path: string) => fileURLToPath(new URL(`../../../../../../${path}`, import.meta.url))

it("tells DHL's events from callers' in what release 1 stored", async () => {
  const url = await emptyDatabase()
  await sql(url, await readFile(resolve('compatibility/v1/database.sql'), 'utf8'))
  await sql(
    url,
    `INSERT INTO tracking_events
     SELECT 'trk_reported', shipment_id, status, 'Packed', NULL, occurred_at + interval '1 ms', created_at
     FROM tracking_events WHERE description = 'Processed'`,
  )
  await migrate(url, resolve('prisma/migrations'))

  expect(await sql(url, 'SELECT description, source FROM tracking_events WHERE source IS NOT NULL')).toEqual([
    { description: 'Processed', source: 'DHL' },
  ])
  expect(await sql(url, "SELECT carrier FROM shipments WHERE tracking_source = 'DHL'")).toEqual([
    { carrier: 'DHL' },
  ])
})
