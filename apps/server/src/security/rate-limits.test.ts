import { Caller, buildOrder } from '@waybill/testing/caller'
import { serve } from '@waybill/testing/command'
import { hasRedis, startRedis } from '@waybill/testing/redis'
import { send, sign } from '@waybill/testing/signing'
import { SECRET, startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

const { api, client, databaseUrl, database, signInAs } = await startWaybill({
  WAYBILL_ROUTE_RATE_LIMITS: 'warehouses.list=2/1h',
})
const globallyLimited = await startWaybill({ WAYBILL_RATE_LIMIT: '10/1h' })
const createLimitedClient = () => client(['*'], { rateLimit: '10/1h' })

const sendBatch = async (caller: Caller, calls: number) =>
  (await caller.get(`/api/trpc/${Array(calls).fill('me')}?batch=1`)).body.map(({ error }) => ({
    status: error?.data.httpStatus ?? 200,
  }))

describe('a limit of 10 lets exactly 10 through', () => {
  it('over REST, and says what is left', async () => {
    const caller = await createLimitedClient()
    const responses = await times(25, () => caller.get('/me'))
    expect(countByStatus(responses)).toEqual({ 200: 10, 429: 15 })
    const left = responses
      .filter(({ status }) => status === 200)
      .map(({ headers }) => headers.get('x-ratelimit-remaining'))
    expect(left.sort().join('')).toBe('0123456789')
    const { headers, body } = await caller.get('/me')
    expect(headers.get('ratelimit-policy')).toBe('"client";q=10;w=3600')
    expect(headers.get('ratelimit')).toBe(`"client";r=0;t=${headers.get('retry-after')}`)
    expect(body).toMatchObject({ code: 'RATE_LIMITED', codeNumber: 1007 })
  })

  it('in a tRPC batch, and creates no more orders than that', async () => {
    const [caller, skuId] = [await createLimitedClient(), await api.sku(100)]
    const { trpc } = caller
    const outcomes = await Promise.allSettled(
      Array.from({ length: 25 }, () => trpc.orders.create.mutate(buildOrder([[skuId, 1]]))),
    )
    expect(countByStatus(outcomes)).toEqual({ fulfilled: 10, rejected: 15 })
    expect((await api.stock(skuId)).reserved).toBe(10)
    expect((await caller.get('/api/trpc/me')).headers.get('retry-after')).toMatch(/^\d+$/)
  })

  it('across the three transports', async () => {
    const caller = await createLimitedClient()
    const queryGraphql = () => caller.post('/api/graphql', { query: '{orders{data{id}}}' })
    const responses = [
      ...(await times(3, () => caller.get('/me'))),
      ...(await sendBatch(caller, 4)),
      ...(await times(8, queryGraphql)),
    ]
    expect(countByStatus(responses)).toEqual({ 200: 10, 429: 5 })
  })

  it('for the whole API, not counting anonymous requests', async () => {
    await times(15, () => globallyLimited.anonymous.get('/me'))
    const callers = [globallyLimited.api, await globallyLimited.client(['*'])]
    expect(countByStatus(await times(16, (index) => callers[index % 2].get('/me')))).toEqual({
      200: 10,
      429: 6,
    })
  })
})

it('limits a route for each caller', async () => {
  for (const caller of [await client(['*']), await signInAs('viewer')]) {
    expect(countByStatus(await times(4, () => caller.get('/warehouses')))).toEqual({ 200: 2, 429: 2 })
    expect((await caller.get('/orders')).status).toBe(200)
  }
})

it('gives a client 100 a second unless it is told otherwise, and a new window when one has passed', async () => {
  const standard = await client(['*'], { rateLimit: undefined })
  expect((await standard.get('/me')).headers.get('ratelimit-policy')).toBe('"client";q=100;w=1')
  const slow = await client(['*'], { rateLimit: '2/1s' })
  expect(countByStatus(await sendBatch(slow, 5))[429]).toBeGreaterThan(0)
  await vi.waitFor(async () => expect((await slow.get('/me')).status).toBe(200), {
    timeout: 5000,
    interval: 250,
  })
})

const env = { DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET }

it('keeps a nonce used across a restart', async () => {
  const first = await serve(env)
  const request = await sign(api.made, `${first.url}/api/v1/me`)
  expect((await send(request)).status).toBe(200)
  await first.stop('SIGKILL')
  const again = await send({ ...request, url: `${(await serve(env)).url}/api/v1/me` })
  expect((await again.json()).code).toBe('SIGNATURE_REPLAYED')
})

it.runIf(hasRedis)('shares limits and nonces through Redis, and fails safely without it', async () => {
  const redis = await startRedis()
  onTestFinished(redis.stop)
  const urls = (await times(2, () => serve({ ...env, REDIS_URL: redis.url }))).map(({ url }) => url)
  const sendBurst = async (servers: string[]) => {
    const { key } = (await createLimitedClient()).made
    return countByStatus(
      await times(30, (index) => Caller.withKey(servers[index % servers.length], key).get('/me')),
    )
  }
  const signRequest = () => sign(api.made, `${urls[0]}/api/v1/me`)
  expect(await sendBurst(urls)).toEqual({ 200: 10, 429: 20 })
  const request = await signRequest()
  expect(
    countByStatus(await times(4, (index) => send({ ...request, url: `${urls[index % 2]}/api/v1/me` }))),
  ).toEqual({ 200: 1, 401: 3 })

  await redis.stop()
  expect(await sendBurst([urls[0]])).toEqual({ 200: 10, 429: 20 })
  const nonces = await database.nonce.count()
  const unchecked = await send(await signRequest())
  expect([unchecked.status, unchecked.headers.get('retry-after')]).toEqual([503, '1'])
  expect(await database.nonce.count()).toBe(nonces)

  await redis.start()
  for (const url of urls)
    await vi.waitFor(
      async () => expect((await send(await sign(api.made, `${url}/api/v1/me`))).status).toBe(200),
      10_000,
    )
  expect((await (await send(request)).json()).code).toBe('SIGNATURE_REPLAYED')
  expect(await sendBurst(urls)).toEqual({ 200: 10, 429: 20 })
})
