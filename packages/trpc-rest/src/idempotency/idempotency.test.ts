import { initTRPC } from '@trpc/server'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { json, readJson } from '../../test/serve.ts'
import { createFetchHandler } from '../fetch.ts'
import { idempotency, parseIdempotencyKey, type Claim, type IdempotencyStore } from '../idempotency.ts'
import type { RestMeta } from '../meta.ts'
import { computeFingerprint } from './fingerprint.ts'

function memoryStore(): IdempotencyStore {
  const rows = new Map<string, { fingerprint: string; claim: Claim }>()
  return {
    async claim(key, fingerprint) {
      const row = rows.get(key)
      if (!row) rows.set(key, { fingerprint, claim: { state: 'running' } })
      return row?.claim ?? { state: 'new' }
    },
    async save(key, output) {
      const row = rows.get(key)!
      row.claim = { state: 'done', fingerprint: row.fingerprint, output }
    },
    release: async (key) => void rows.delete(key),
  }
}

function setUp() {
  const t = initTRPC.context<{ header?: string; replayed?: string }>().meta<RestMeta>().create()
  const store = memoryStore()
  let count = 0
  const work = vi.fn(async () => ({ id: ++count }))
  const router = t.router({
    create: t.procedure
      .use(
        idempotency({
          key: (ctx) => parseIdempotencyKey(ctx.header),
          store: () => store,
          onReplay: (ctx) => (ctx.replayed = 'true'),
        }),
      )
      .meta({ openapi: { method: 'POST', path: '/n', successStatus: 201, location: '/n/{id}' } })
      .input(z.any())
      .mutation(work),
  })
  const handler = createFetchHandler({
    router,
    createContext: ({ info }) => ({ header: info.header('idempotency-key') }),
    responseHeaders: (ctx) => ({ 'Idempotent-Replayed': ctx.replayed }),
  })
  const post = (key?: string, body: unknown = {}) =>
    handler(
      new Request(
        'http://localhost/n',
        json('POST', body, key === undefined ? {} : { 'idempotency-key': key }),
      ),
    )
  return { router, post, work }
}

describe('the middleware', () => {
  it('replays the first response over any transport', async () => {
    const { post, router, work } = setUp()
    expect((await post('k', { a: 1, b: 2 })).headers.has('idempotent-replayed')).toBe(false)
    const repeat = await post('"k"', { b: 2, a: 1 })
    expect([
      repeat.status,
      repeat.headers.get('location'),
      repeat.headers.get('idempotent-replayed'),
    ]).toEqual([201, '/n/1', 'true'])
    expect(await router.createCaller({ header: 'k' }).create({ a: 1, b: 2 })).toEqual({ id: 1 })
    expect(work).toHaveBeenCalledOnce()
  })

  it('runs every call that has no key', async () => {
    const { post } = setUp()
    expect([await readJson(post()), await readJson(post())]).toEqual([{ id: 1 }, { id: 2 }])
  })

  it('rejects a different payload and an invalid key', async () => {
    const { post } = setUp()
    await post('k', { a: 1 })
    expect(await readJson(post('k', { a: 2 }))).toMatchObject({ status: 422, code: 'IDEMPOTENCY_KEY_REUSED' })
    expect(await readJson(post(''))).toMatchObject({ status: 400, code: 'IDEMPOTENCY_KEY_INVALID' })
  })

  it('rejects a repeat while the first runs, and frees the key when that fails', async () => {
    const { post, work } = setUp()
    let fail: (error: Error) => void = () => {}
    work.mockImplementationOnce(() => new Promise((_, reject) => (fail = reject)))
    const first = post('k')
    await expect.poll(() => work).toHaveBeenCalled()
    expect(await readJson(post('k'))).toMatchObject({ status: 409, code: 'IDEMPOTENCY_KEY_IN_USE' })
    fail(new Error())
    expect([(await first).status, (await post('k')).status]).toEqual([500, 201])
  })
})

describe('a key', () => {
  it.each([
    ['a b', 'a b'],
    ['"a\\"b"', 'a"b'],
    [`"${'x'.repeat(255)}"`, 'x'.repeat(255)],
    [undefined, undefined],
  ])('is read from %s', (header, key) => {
    expect(parseIdempotencyKey(header)).toBe(key)
  })

  it.each(['', '""', '"open', 'x'.repeat(256), 'é', 'a\0'])('is not %j', (header) => {
    expect(() => parseIdempotencyKey(header)).toThrow('1 to 255')
  })
})

describe('a fingerprint', () => {
  const form = (...entries: [string, string | File][]) =>
    entries.reduce((data, entry) => (data.append(...entry), data), new FormData())
  const file = (...parts: string[]) => new File(parts, String(parts.length))

  it('differs for every different input', async () => {
    const inputs = [
      undefined,
      null,
      1,
      '1',
      1n,
      [1, 2],
      [2, 1],
      { a: '1,"b":2' },
      { a: '1', b: 2 },
      new Date(1),
      [file('a'), file('bc')],
      [file('ab'), file('c')],
      form(['a', file('x')]),
      form(['a', file('y')]),
    ]
    const prints = await Promise.all([
      computeFingerprint('other', 1),
      ...inputs.map((input) => computeFingerprint('p', input)),
    ])
    expect(new Set(prints).size).toBe(inputs.length + 1)
  })

  it('ignores the order of keys, and how a file is named or chunked', async () => {
    expect(await computeFingerprint('p', form(['a', file('x', 'y')], ['b', '1']))).toBe(
      await computeFingerprint('p', form(['b', '1'], ['a', file('xy')])),
    )
  })
})
