import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createFetchHandler } from '../fetch.ts'
import type { RestMeta } from '../meta.ts'
import { rateLimit, RateMeter, type RateLimitStore } from '../rate-limits.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: 1_800_000_000_000 }))
afterEach(() => void vi.useRealTimers())

function setUp() {
  const used: Record<string, number> = {}
  const store: RateLimitStore = {
    count: async ({ name }) => ({ used: (used[name] = (used[name] ?? 0) + 1), resetMs: 29_500 }),
  }
  const t = initTRPC.context<{ meter: RateMeter }>().meta<RestMeta>().create()
  const limited = rateLimit<{ meter: RateMeter }>({
    meter: (ctx) => ctx.meter,
    policies: () => [
      { name: 'client', key: 'a', quota: 3, window: 60 },
      { name: 'api', key: '', quota: 100, window: 1 },
    ],
  })
  const router = t.router({
    ping: t.procedure
      .use(limited)
      .meta({ openapi: { method: 'GET', path: '/ping' } })
      .query(() => 'pong'),
  })
  const createContext = () => ({ meter: new RateMeter(store) })
  const handler = createFetchHandler({ router, createContext, responseHeaders: (ctx) => ctx.meter.headers() })
  return { used, router, createContext, ping: () => handler(new Request('http://test/ping')) }
}

it('reports every policy, and the tightest in the older headers', async () => {
  const { headers } = await setUp().ping()
  expect(Object.fromEntries(headers)).toMatchObject({
    'ratelimit-policy': '"client";q=3;w=60, "api";q=100;w=1',
    ratelimit: '"client";r=2;t=30, "api";r=99;t=30',
    'x-ratelimit-limit': '3',
    'x-ratelimit-remaining': '2',
    'x-ratelimit-reset': '1800000030',
  })
  expect(headers.has('retry-after')).toBe(false)
})

it('rejects a call past the quota, names the quota, and leaves wider ones unused', async () => {
  const { ping, used } = setUp()
  for (let call = 0; call < 3; call++) expect((await ping()).status).toBe(200)
  const rejected = await ping()
  expect(rejected.status).toBe(429)
  expect(rejected.headers.get('retry-after')).toBe('30')
  expect(rejected.headers.get('x-ratelimit-remaining')).toBe('0')
  expect(await rejected.json()).toMatchObject({
    code: 'RATE_LIMITED',
    detail: expect.stringContaining('3 in 60 s'),
  })
  expect(used.api).toBe(3)
})

it('counts each call of an RPC batch', async () => {
  const { router, createContext } = setUp()
  const req = new Request(`http://test/${Array(5).fill('ping')}?batch=1`)
  const calls = await (await fetchRequestHandler({ endpoint: '', req, router, createContext })).json()
  expect(calls.map((call) => call.error?.data.httpStatus ?? 200)).toEqual([200, 200, 200, 429, 429])
})
