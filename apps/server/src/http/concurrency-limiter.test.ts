import { once } from 'node:events'
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { buildOrder } from '@waybill/testing/caller'
import { lockTable } from '@waybill/testing/database'
import { countRunningRequests, scrape } from '@waybill/testing/metrics'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it, onTestFinished } from 'vitest'

const MAX_REQUESTS = 4
const [standard, limited] = await Promise.all([
  startWaybill(),
  startWaybill({ WAYBILL_MAX_REQUESTS: String(MAX_REQUESTS), WAYBILL_POOL_SIZE: '2' }),
])
const WAIT = { timeout: 30_000, interval: 200 }

it('lets a burst of 500 queue and succeed', async () => {
  const { api, databaseUrl } = standard
  const sku = await api.sku(500)
  const unlock = await lockTable(databaseUrl, 'orders')
  const burst = times(500, () => api.post('/orders', buildOrder([[sku, 1]])))
  await expect.poll(() => countRunningRequests(api), WAIT).toBe(500)
  await unlock()
  expect(countByStatus(await burst)).toEqual({ 201: 500 })
  expect(await countRunningRequests(api)).toBe(0)
})

describe('with a low limit', () => {
  const { api, url, databaseUrl, logged } = limited

  async function fillAllSlots(signal?: AbortSignal) {
    const unlock = await lockTable(databaseUrl, 'orders')
    const waiting = times(MAX_REQUESTS, () => fetch(`${url}/api/v1/orders`, { headers: api.headers, signal }))
    await expect.poll(() => countRunningRequests(api), WAIT).toBe(MAX_REQUESTS)
    return { unlock, waiting }
  }

  it("rejects one more in each transport's error format, and still serves health checks and metrics", async () => {
    await api.get('/me')
    const { unlock, waiting } = await fillAllSlots()
    const [rest, trpc, graphql, signIn] = await Promise.all([
      api.with({ 'accept-language': 'zh-CN' }).get('/me'),
      api.get('/api/trpc/orders.list'),
      api.post('/api/graphql', { query: '{ __typename }' }),
      api.post('/api/auth/sign-in/email', {}),
    ])
    for (const { status, headers } of [rest, trpc, graphql, signIn])
      expect([status, headers.get('retry-after')]).toEqual([503, '1'])
    expect(rest.body).toMatchObject({ code: 'UNAVAILABLE', detail: expect.stringContaining('请求过多') })
    expect(trpc.body.error.data.problem.code).toBe('UNAVAILABLE')
    expect(graphql.body.errors[0].extensions.code).toBe('UNAVAILABLE')
    expect(signIn.body.code).toBe('UNAVAILABLE')

    for (const path of ['/healthz', '/readyz']) expect((await fetch(url + path)).status).toBe(200)
    expect(await scrape(api)).toMatchObject({
      'waybill_pool_connections{pool="requests",state="busy"}': 2,
      'waybill_pool_waiting{pool="requests"}': 2,
      'waybill_requests_total{door="trpc",procedure="",status="503"}': 1,
    })
    await unlock()
    expect(countByStatus(await waiting)).toEqual({ 200: MAX_REQUESTS })
    expect(logged.filter(({ level }) => level >= 50)).toEqual([])
    await expect
      .poll(() => logged.filter((line) => 'rejected' in line), WAIT)
      .toMatchObject([
        { level: 40, rejected: 4, byTransport: { rest: 1, trpc: 1, graphql: 1, 'sign-in': 1 } },
      ])
  })

  it('keeps the slot of a disconnected client until its work is done', async () => {
    const caller = new AbortController()
    const { unlock, waiting } = await fillAllSlots(caller.signal)
    caller.abort()
    await expect(waiting).rejects.toThrow()
    await sleep(100)
    expect((await api.get('/me')).status).toBe(503)
    await unlock()
    await expect.poll(() => countRunningRequests(api), WAIT).toBe(0)
  })

  async function send(text: string) {
    const socket = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
    onTestFinished(() => void socket.destroy())
    await new Promise((sent) => socket.write(text, sent))
    return socket
  }
  const formatHead = (line: string, more = '') =>
    `${line} HTTP/1.1\r\nHost: x\r\nAuthorization: ${api.headers.authorization}\r\n${more}\r\n`

  it('uses no slot for event streams and slow uploads', async () => {
    for (let count = 0; count < MAX_REQUESTS; count++) {
      const [first] = await once(await send(formatHead('GET /api/trpc/changes.watch')), 'data')
      expect(String(first)).toMatch(/^HTTP\/1.1 200/)
      await send(
        `${formatHead('POST /api/v1/imports', 'Content-Type: text/csv\r\nContent-Length: 100000\r\n')}Order,`,
      )
      await sleep(50)
      await expect.poll(() => countRunningRequests(api), WAIT).toBe(0)
    }
    expect(countByStatus(await times(MAX_REQUESTS, () => api.get('/me')))).toEqual({ 200: MAX_REQUESTS })
  })

  it('releases the slots of pipelined requests whose connection is cut', async () => {
    const unlock = await lockTable(databaseUrl, 'orders')
    const socket = await send(
      ['/api/v1/orders', '/api/v1/orders', '/api/trpc/orders.list']
        .map((path) => formatHead(`GET ${path}`))
        .join(''),
    )
    await expect.poll(() => countRunningRequests(api), WAIT).toBe(3)
    socket.destroy()
    await unlock()
    await expect.poll(() => countRunningRequests(api), WAIT).toBe(0)
  })
})
