import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { migrate } from '@waybill/db'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { expect, it } from 'vitest'

const fromRoot = (path: string) => fileURLToPath(new URL(`../../../../../../${path}`, import.meta.url))

it("keeps a shipment's failed poll, and knows the day of its last call", async () => {
  const url = await emptyDatabase()
  await sql(url, readFileSync(fromRoot('compatibility/v1/database.sql'), 'utf8'))
  const [{ id }] = await sql(
    url,
    `UPDATE shipments SET poll_failed = true, checked_at = '2026-03-01T23:30:00Z'
     WHERE id = (SELECT min(id) FROM shipments) RETURNING id`,
  )
  await migrate(url, fromRoot('prisma/migrations'))

  expect(
    await sql(url, 'SELECT id, poll_failures, poll_day::text FROM shipments WHERE poll_failures > 0'),
  ).toEqual([{ id, poll_failures: 1, poll_day: '2026-03-01' }])
})
