import { sql } from '@waybill/testing/database'
import { subscribe } from '@waybill/testing/receiver'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, admin, signInAs, databaseUrl } = await startWaybill({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' })
const WAIT = { timeout: 30_000 }

it('deletes what has expired, and nothing else, also for an hour that was missed', async () => {
  const timeColumns = {
    idempotency_keys: 'created_at',
    nonces: 'expires_at',
    sessions: 'expires_at',
    invitations: 'expires_at',
    sign_in_attempts: 'expires_at',
    request_logs: 'created_at',
    webhook_deliveries: 'created_at',
  }
  await subscribe(api, ['order.created'])
  for (const key of ['a', 'b']) {
    await api.with({ 'idempotency-key': key }).order([[await api.sku(1), 1]])
    await signInAs('viewer')
    await admin.invitations.create({ role: 'viewer' })
    await sql(databaseUrl, `INSERT INTO nonces VALUES ($1, now() + interval '1 hour')`, [key])
    await sql(databaseUrl, `INSERT INTO sign_in_attempts VALUES ($1, 1, now() + interval '1 hour')`, [key])
  }
  // The request log is written in the background, and the worker registers its crontab as it starts.
  for (const table of ['request_logs', 'graphile_worker._private_known_crontabs'])
    await expect.poll(() => sql(databaseUrl, `SELECT FROM ${table}`), WAIT).not.toEqual([])
  const readRowAges = async () =>
    Object.fromEntries(
      await Promise.all(
        Object.entries(timeColumns).map(async ([table, column]) => {
          const [row] = await sql(
            databaseUrl,
            `SELECT bool_or(${column} < '2001-01-01') AS old, bool_or(${column} > '2001-01-01') AS fresh FROM ${table}`,
          )
          return [table, row]
        }),
      ),
    )
  const forEachTable = (row) => Object.fromEntries(Object.keys(timeColumns).map((table) => [table, row]))
  for (const [table, column] of Object.entries(timeColumns))
    await sql(
      databaseUrl,
      `UPDATE ${table} SET ${column} = '2000-01-01' WHERE ctid = (SELECT ctid FROM ${table} LIMIT 1)`,
    )

  // As if it had last run yesterday. The worker starts again when it loses its connection.
  await sql(
    databaseUrl,
    `UPDATE graphile_worker._private_known_crontabs
     SET known_since = now() - interval '2 days', last_execution = now() - interval '1 day';
     SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE datname = current_database() AND application_name = 'waybill-worker'`,
  )
  await expect.poll(readRowAges, WAIT).toEqual(forEachTable({ old: false, fresh: true }))
})
