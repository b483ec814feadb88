import { once } from 'node:events'
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { orderOf } from '@waybill/testing/caller'
import { lockTable } from '@waybill/testing/database'
import { placesTaken, scrape } from '@waybill/testing/metrics'
import { startWaybill, tally, times } from '@waybill/testing/waybill'
import { describe, expect, it, onTestFinished } from 'vitest'

const PLACES = 4
const [usual, narrow] = await Promise.all([
  startWaybill(),
  startWaybill({ WAYBILL_MAX_REQUESTS: String(PLACES), WAYBILL_POOL_SIZE: '2' }),
])
const WAIT = { timeout: 30_000, interval: 200 }

it('lets a burst of 500 wait its turn', async () => {
  const { api, databaseUrl } = usual
  const sku = await api.sku(500)
  const unlock = await lockTable(databaseUrl, 'orders')
  const burst = times(500, () => api.post('/orders', orderOf([[sku, 1]])))
  await expect.poll(() => placesTaken(api), WAIT).toBe(500)
  await unlock()
  expect(tally(await burst)).toEqual({ 201: 500 })
  expect(await placesTaken(api)).toBe(0)
})

describe('with few places', () => {
  const { api, url, databaseUrl, logged } = narrow

  async function takeAll(signal?: AbortSignal) {
    const unlock = await lockTable(databaseUrl, 'orders')
    const waiting = times(PLACES, () => fetch(`${url}/api/v1/orders`, { headers: api.headers, signal }))
    await expect.poll(() => placesTaken(api), WAIT).toBe(PLACES)
    return { unlock, waiting }
  }

  it("turns one more away in its door's own form, and still answers its watchers", async () => {
    await api.get('/me')
    const { unlock, waiting } = await takeAll()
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
    expect(tally(await waiting)).toEqual({ 200: PLACES })
    expect(logged.filter(({ level }) => level >= 50)).toEqual([])
  })

  it('keeps the place of a caller who hung up until its work is done', async () => {
    const caller = new AbortController()
    const { unlock, waiting } = await takeAll(caller.signal)
    caller.abort()
    await expect(waiting).rejects.toThrow()
    await sleep(100)
    expect((await api.get('/me')).status).toBe(503)
    await unlock()
    await expect.poll(() => placesTaken(api), WAIT).toBe(0)
  })

  async function send(text: string) {
    const socket = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
    onTestFinished(() => void socket.destroy())
    await new Promise((sent) => socket.write(text, sent))
    return socket
  }
  const head = (line: string, more = '') =>
    `${line} HTTP/1.1\r\nHost: x\r\nAuthorization: ${api.headers.authorization}\r\n${more}\r\n`

  it('gives none to event streams and slow uploads', async () => {
    for (let count = 0; count < PLACES; count++) {
      const [first] = await once(await send(head('GET /api/trpc/changes.watch')), 'data')
      expect(String(first)).toMatch(/^HTTP\/1.1 200/)
      await send(
        `${head('POST /api/v1/imports', 'Content-Type: text/csv\r\nContent-Length: 100000\r\n')}Order,`,
      )
      await sleep(50)
      await expect.poll(() => placesTaken(api), WAIT).toBe(0)
    }
    expect(tally(await times(PLACES, () => api.get('/me')))).toEqual({ 200: PLACES })
  })

  it('gets back those of pipelined requests whose connection is cut', async () => {
    const unlock = await lockTable(databaseUrl, 'orders')
    const socket = await send(
      ['/api/v1/orders', '/api/v1/orders', '/api/trpc/orders.list']
        .map((path) => head(`GET ${path}`))
        .join(''),
    )
    await expect.poll(() => placesTaken(api), WAIT).toBe(3)
    socket.destroy()
    await unlock()
    await expect.poll(() => placesTaken(api), WAIT).toBe(0)
  })
})
