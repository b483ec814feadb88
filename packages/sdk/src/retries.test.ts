import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { ConnectionError, createWaybill } from './index.ts'
import { getRetryDelay } from './retries.ts'
import { json, problem, type Reply, startFakeServer } from './test/fake-server.ts'

const id = 'ord_1'
const JSON_TYPE = { 'content-type': 'application/json' }
const neverRespond: Reply = () => {}

it.each<[string, Reply]>([
  ['a lost connection', (res) => res.destroy()],
  ['a body cut off', (res) => res.writeHead(200, JSON_TYPE).write('{"id":', () => res.destroy())],
  ['half a body that ends normally', (res) => res.writeHead(200, JSON_TYPE).end('{"id":')],
  ['a 429', problem(429, 'RATE_LIMITED')],
  ['a 503', problem(503, 'UNAVAILABLE')],
  ['a key in use', problem(409, 'IDEMPOTENCY_KEY_IN_USE')],
  ["a proxy's 502", (res) => res.writeHead(502).end('Bad Gateway')],
  ["a proxy's 504", (res) => res.writeHead(504, JSON_TYPE).end('{"message":"timeout"}')],
])('tries again after %s, with the same key and request ID', async (_what, failure) => {
  const { options, requests } = await startFakeServer(failure, json({ id }))
  const waybill = createWaybill(options)
  expect(await waybill.orders.confirm({ id })).toEqual({ id })
  await waybill.orders.confirm({ id })
  for (const header of ['idempotency-key', 'request-id']) {
    const [first, retry, nextCall] = requests.map(({ headers }) => headers[header])
    expect(retry).toBe(first)
    expect(nextCall).not.toBe(first)
  }
})

it.each<[string, Reply]>([
  ['no response', neverRespond],
  ['a body that stalls', (res) => res.writeHead(200, JSON_TYPE).write('{')],
])('times out on %s, and tries again', async (_what, stall) => {
  const { options } = await startFakeServer(stall)
  const fetch = vi.fn(globalThis.fetch)
  await expect(createWaybill({ ...options, fetch, timeout: 50, retries: 2 }).me()).rejects.toThrow(
    'no response in 50 ms',
  )
  expect(fetch).toHaveBeenCalledTimes(3)
})

it.each<[string, Reply, object]>([
  ['an API error', problem(422, 'STOCK_NOT_ENOUGH'), { name: 'WaybillError', code: 'STOCK_NOT_ENOUGH' }],
  ['another 409', problem(409, 'ORDER_ALREADY_EXISTS'), { name: 'WaybillError', status: 409 }],
  ['a 500', problem(500, 'INTERNAL'), { code: 'INTERNAL' }],
  ['a wait of an hour', problem(429, 'RATE_LIMITED', { 'retry-after': '3600' }), { code: 'RATE_LIMITED' }],
  [
    'a redirect',
    (res) => res.writeHead(307, { location: '/else' }).end(),
    { name: 'ConnectionError', status: 307 },
  ],
  ['a web page', (res) => res.end('<html>'), { message: expect.stringContaining("not from Waybill's API") }],
])('gives up at once on %s', async (_what, reply, error) => {
  const { options, requests } = await startFakeServer(reply)
  await expect(createWaybill(options).orders.confirm({ id })).rejects.toMatchObject(error)
  expect(requests).toHaveLength(1)
})

it('signs each attempt separately', async () => {
  const { options, requests } = await startFakeServer(problem(503, 'UNAVAILABLE'))
  const waybill = createWaybill({ ...options, clientId: 'cli_1', signingSecret: btoa('secret') })
  await expect(waybill.orders.confirm({ id }, { retries: 2 })).rejects.toMatchObject({ status: 503 })
  const nonces = requests.map(({ headers }) => /nonce="(.+?)"/.exec(String(headers['signature-input']))?.[1])
  expect(new Set(nonces).size).toBe(3)
})

it.each<[string, Reply, object]>([
  ['an attempt', neverRespond, {}],
  ['the wait for the next', problem(429, 'RATE_LIMITED', { 'retry-after': '59' }), {}],
  ['the wait for a token', neverRespond, { clientId: 'cli_1', tokens: true }],
  ['the wait for a task', json({ status: 'RUNNING', finishedAt: null }), {}],
])('can be aborted in %s', async (_what, reply, more) => {
  const { options, requests } = await startFakeServer(reply)
  const controller = new AbortController()
  const call = createWaybill({ ...options, ...more }).waitForTask({ id }, { signal: controller.signal })
  await vi.waitUntil(() => requests.length > 0, { timeout: 20_000 })
  const reason = new Error('Never mind.')
  controller.abort(reason)
  await expect(call).rejects.toBe(reason)
})

describe('the retry delay', () => {
  const failure = (headers = {}) =>
    new ConnectionError('', new Headers(), { response: { status: 503, headers: new Headers(headers) } })

  it('doubles up to ten seconds, and comes on top of Retry-After', () => {
    const property = fc.property(fc.integer({ min: 1, max: 2000 }), fc.nat(60), (failures, seconds) => {
      const wait = getRetryDelay(failure({ 'retry-after': String(seconds) }), failures, { retries: Infinity })
      const longest = Math.min(250 * 2 ** (failures - 1), 10_000)
      expect(wait).toBeGreaterThanOrEqual(seconds * 1000 + longest / 2)
      expect(wait).toBeLessThanOrEqual(seconds * 1000 + longest)
    })
    fc.assert(property, { seed: 6 })
  })

  it('parses a date and ignores an invalid value', () => {
    const waitFor = (value: string) => getRetryDelay(failure({ 'retry-after': value }), 1, { retryDelay: 0 })
    expect(waitFor(new Date(Date.now() + 50_000).toUTCString())).toBeGreaterThan(30_000)
    expect([waitFor('soon'), waitFor(new Date(0).toUTCString())]).toEqual([0, 0])
  })
})
