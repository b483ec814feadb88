import type { Caller } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { scrape } from '@waybill/testing/metrics'
import { subscribe } from '@waybill/testing/receiver'
import { startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { url, api, anonymous, client, databaseUrl } = await startWaybill({
  WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
})
const WAIT = { timeout: 30_000 }

describe('/metrics', () => {
  const getStatus = async ({ headers }: Caller, method = 'GET') =>
    (await fetch(`${url}/metrics`, { headers, method })).status

  it("needs its scope, and enforces the client's rules", async () => {
    expect(await getStatus(anonymous)).toBe(401)
    expect(await getStatus(await client(['orders:read']))).toBe(403)
    expect(await getStatus(await client(['metrics:read'], { allowIps: ['192.0.2.0/24'] }))).toBe(403)
    expect(await getStatus(await client(['metrics:read'], { requireSignature: true }))).toBe(401)
    expect(await getStatus(api, 'POST')).toBe(405)
    const limited = await client(['metrics:read'], { rateLimit: '1/1h' })
    expect([await getStatus(limited), await getStatus(limited)]).toEqual([200, 429])
  })

  it("counts requests by transport, procedure and status, and never by a caller's text", async () => {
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
