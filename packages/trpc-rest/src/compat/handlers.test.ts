import { initTRPC } from '@trpc/server'
import * as original from 'trpc-to-openapi'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import * as compat from '../compat.ts'
import { HOST_NAMES, start, type TestServer } from './test/program.ts'

function json(method: string, body: unknown, headers = {}): RequestInit {
  return { method, body: JSON.stringify(body), headers: { 'content-type': 'application/json', ...headers } }
}

async function observe(server: TestServer, path: string, init?: RequestInit) {
  const response = await server.send(path, init)
  const text = await response.text()
  const type = text && response.headers.get('content-type')?.split(';')[0]
  return {
    status: response.status,
    type,
    headers: ['x-paths', 'x-context', 'x-hook'].map((name) => response.headers.get(name)),
    body: type === 'application/json' ? JSON.parse(text) : text,
    failures: server.failures.splice(0),
  }
}

describe.each(HOST_NAMES)('on %s', (host) => {
  let before: TestServer
  let after: TestServer
  beforeAll(async () => {
    before = await start(original, host)
    after = await start(compat, host)
  })
  afterAll(() => [before, after].forEach((server) => server.close()))

  it.each<[string, string, RequestInit?]>([
    ['a query with a number and an array', '/users?limit=3&role=a%26z&role=b+%C3%A9'],
    ['an array of one', '/users?role=a'],
    ['a path parameter and the context', '/users/u1', { headers: { 'x-user': 'Ada' } }],
    ['a path in another case', '/USERS/u1'],
    ['a status from responseMeta', '/users', json('POST', { name: 'Ada' })],
    ['a path and a body', '/users/u1', json('PATCH', { id: 'u2', name: 'Bo' })],
    ['no output', '/users/u1', { method: 'DELETE' }],
    ['an invalid query', '/users?limit=10'],
    ['an invalid body', '/users', json('POST', { name: 'A' })],
    ["a procedure's error", '/users/ghost'],
    ['an error from createContext', '/users/u1', { headers: { 'x-user': 'banned' } }],
    ['invalid output', '/broken'],
    ['an unknown path', '/nowhere'],
    ['a disabled route', '/hidden'],
    ['another method', '/users/u1', json('PUT', {})],
    ['an Accept that nothing meets', '/users/u1', { headers: { accept: 'text/plain' } }],
    [
      'an If-Match that the application handles itself',
      '/users/u1',
      json('PATCH', { name: 'Bo' }, { 'if-match': '"1"' }),
    ],
  ])('responds like trpc-to-openapi to %s', async (_, path, init) => {
    expect(await observe(after, path, init)).toEqual(await observe(before, path, init))
  })

  it('responds like trpc-to-openapi to a warm-up HEAD', async () => {
    const [ours, theirs] = await Promise.all(
      [after, before].map((one) => one.send('/warm', { method: 'HEAD' })),
    )
    expect(ours?.status).toBe(theirs?.status)
  })

  it('reads false as false, which trpc-to-openapi does not', async () => {
    expect((await observe(before, '/flag?on=false')).body).toBe(true)
    expect((await observe(after, '/flag?on=false')).body).toBe(false)
  })

  it("keeps an unexpected error's text from the caller, which trpc-to-openapi does not", async () => {
    const { body, ...rest } = await observe(before, '/crash')
    expect(body.message).toBe('password is x')
    expect(await observe(after, '/crash')).toEqual({
      ...rest,
      body: { ...body, message: 'Internal server error' },
    })
  })

  it('decodes a path parameter', async () => {
    expect((await observe(after, '/users/caf%C3%A9%2F%25')).body.id).toBe('café/%')
  })
})

describe('a body that cannot be read', () => {
  it.each([
    ['broken JSON', '{', { code: 'PARSE_ERROR', message: 'Failed to parse request body' }, 400],
    [
      'too large',
      `"${'x'.repeat(2 ** 21)}"`,
      { code: 'PAYLOAD_TOO_LARGE', message: 'Request body too large' },
      413,
    ],
  ])('is rejected with the same message when it is %s', async (_, body, error, status) => {
    for (const library of [original, compat]) {
      const server = await start(library, 'Express')
      const seen = await observe(server, '/users', { ...json('POST', null), body })
      server.close()
      expect(seen).toMatchObject({ status, body: error })
    }
  })
})

describe('a router that uses the newer route metadata', () => {
  const t = initTRPC.meta<compat.OpenApiMeta>().create()
  const router = t.router({
    add: t.procedure
      .meta({ openapi: { method: 'POST', path: '/files', successStatus: 201, location: '/files/{name}' } })
      .input(z.object({ name: z.string() }))
      .mutation(({ input }) => input),
    get: t.procedure
      .meta({ openapi: { method: 'GET', path: '/files/a' } })
      .query(() => new File(['0123456789'], 'a.txt')),
  })

  it.each(HOST_NAMES)('is served on %s', async (host) => {
    const server = await start(compat, host, router as never)
    onTestFinished(server.close)

    const added = await server.send('/files', json('POST', { name: 'a' }))
    expect([added.status, added.headers.get('location')]).toEqual([
      201,
      new URL(added.url || 'http://localhost/api/files').pathname + '/a',
    ])
    const part = await server.send('/files/a', { headers: { range: 'bytes=2-4' } })
    expect([part.status, await part.text()]).toEqual([206, '234'])
  })
})
