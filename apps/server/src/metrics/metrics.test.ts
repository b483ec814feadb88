import { Caller } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { scrape } from '@waybill/testing/metrics'
import { subscribe } from '@waybill/testing/receiver'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'
import { createLog } from '../log.ts'
import { startService } from '../service.ts'
import { readSettings } from '../settings.ts'

const { url, api, anonymous, admin, client, person, databaseUrl, logged } = await startWaybill({
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
})
const WAIT = { timeout: 30_000 }

describe('/metrics', () => {
  const statusFor = async ({ headers }: Caller, method = 'GET') =>
    (await fetch(`${url}/metrics`, { headers, method })).status

  it("needs its scope, and holds to the client's rules", async () => {
    expect(await statusFor(anonymous)).toBe(401)
    expect(await statusFor(await client(['orders:read']))).toBe(403)
    expect(await statusFor(await client(['metrics:read'], { allowIps: ['192.0.2.0/24'] }))).toBe(403)
    expect(await statusFor(await client(['metrics:read'], { requireSignature: true }))).toBe(401)
    expect(await statusFor(api, 'POST')).toBe(405)
    const limited = await client(['metrics:read'], { rateLimit: '1/1h' })
    expect([await statusFor(limited), await statusFor(limited)]).toEqual([200, 429])
  })

  it("counts requests by door, procedure and status, and never by a caller's text", async () => {
    await api.get('/orders')
    await api.get('/orders/made-up')
    await api.get('/made-up')
    await api.get('/api/trpc/made-up')
    await fetch(`${url}/made-up`)
    await api.trpc.orders.list.query({})
    await api.get('/api/trpc/orders.list,orders.list?batch=1&input={"0":{},"1":{}}')
    const series = await scrape(api)
    expect(series).toMatchObject({
      'waybill_requests_total{door="rest",procedure="orders.list",status="200"}': 1,
      'waybill_requests_total{door="rest",procedure="orders.get",status="404"}': 1,
      'waybill_requests_total{door="rest",procedure="",status="404"}': 1,
      'waybill_requests_total{door="trpc",procedure="orders.list",status="200"}': 1,
      'waybill_requests_total{door="trpc",procedure="batch",status="200"}': 1,
      'waybill_requests_total{door="console",procedure="",status="404"}': 1,
      'waybill_request_duration_seconds_count{door="rest",procedure="orders.list"}': 1,
      process_resident_memory_bytes: expect.any(Number),
    })
    expect(Object.keys(series).join()).not.toContain('made-up')
  })

  it('shows the queues', async () => {
    await subscribe(api, ['order.created'], () => 500)
    await api.order([[await api.sku(1), 1]])
    await sql(databaseUrl, `SELECT graphile_worker.add_job('export', run_at => now() + interval '1 day')`)
    await expect
      .poll(() => scrape(api), WAIT)
      .toMatchObject({
        'waybill_jobs{name="export",state="waiting"}': 1,
        'waybill_jobs{name="import",state="waiting"}': 0,
        'waybill_webhook_deliveries{state="retrying"}': 1,
        waybill_jobs_delay_seconds: 0,
        waybill_workers: 1,
      })
  })
})

describe('the log', () => {
  it('names the request that queued a job', async () => {
    const task = await api
      .with({ 'request-id': 'upload-1' })
      .import(`SKU,Quantity\n${await api.sku()},4`, { kind: 'stock' })
    await expect
      .poll(() => logged.filter(({ requestId }) => requestId === 'upload-1'), WAIT)
      .toMatchObject([
        { msg: 'Job started', job: 'import', taskId: task.id },
        { msg: 'Job ended', job: 'import', taskId: task.id },
      ])
  })

  it('has a line for each request only at debug, and no query in it', async () => {
    const lines = []
    const talkative = await startService(
      readSettings({ PORT: '0', DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET }),
      createLog({ write: (line) => void lines.push(JSON.parse(line)) }, 'debug'),
      () => ({ handle() {} }),
      { hasWorker: false },
    )
    await new Caller(talkative.url, { ...api.headers, 'request-id': 'read-1' }).get('/orders?q=Buyer')
    await talkative.stop()
    expect(lines).toMatchObject([{ requestId: 'read-1', method: 'GET', path: '/api/v1/orders', status: 200 }])
    expect(logged.filter(({ msg }) => msg === 'Request')).toEqual([])
  })
})

it('clears away what has expired, and nothing else, also for an hour that was missed', async () => {
  const ages = {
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
    await person('viewer')
    await admin.invitations.create({ role: 'viewer' })
    await sql(databaseUrl, `INSERT INTO nonces VALUES ($1, now() + interval '1 hour')`, [key])
    await sql(databaseUrl, `INSERT INTO sign_in_attempts VALUES ($1, 1, now() + interval '1 hour')`, [key])
  }
  const counts = async () =>
    Object.fromEntries(
      await Promise.all(
        Object.entries(ages).map(async ([table, column]) => {
          const [row] = await sql(
            databaseUrl,
            `SELECT bool_or(${column} < '2001-01-01') AS old, bool_or(${column} > '2001-01-01') AS fresh FROM ${table}`,
          )
          return [table, row]
        }),
      ),
    )
  const everywhere = (row) => Object.fromEntries(Object.keys(ages).map((table) => [table, row]))
  for (const [table, column] of Object.entries(ages))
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
  await expect.poll(counts, WAIT).toEqual(everywhere({ old: false, fresh: true }))
})
