import { createHash, randomBytes } from 'node:crypto'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { json, readJson } from '../serve.ts'
import type { Host } from './hosts.ts'
import { encodeMultipart } from './multipart.ts'

const MiB = 2 ** 20

/** What a handler does when it is given only a router. */
export function testDefaults(send: Host['send']) {
  const post = (body: string | Uint8Array | Uint8Array[], headers: Record<string, string> = {}) =>
    send('/api/kinds', { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } })

  it('returns a problem document for an error', async () => {
    const response = await send('/api/conflict?x=1', { headers: { 'request-id': 'trace-1' } })
    expect(response.status).toBe(409)
    expect(response.headers.get('content-type')).toBe('application/problem+json')
    expect(await response.json()).toEqual({
      type: 'urn:trpc-rest:problem:CONFLICT',
      title: 'Conflict',
      status: 409,
      detail: 'Taken.',
      instance: '/api/conflict',
      code: 'CONFLICT',
      requestId: 'trace-1',
    })
  })

  it.each(['/api/u/me', '/api/nowhere'])('gives %s a Request-Id and nosniff', async (path) => {
    const { headers } = await send(path)
    expect(headers.get('request-id')).toMatch(/^[\da-f-]{36}$/)
    expect(headers.get('x-content-type-options')).toBe('nosniff')
  })

  it('returns 500 for output that fails its schema', async () => {
    const problem = await readJson(send('/api/bad-output'))
    expect(problem).toMatchObject({ status: 500, code: 'INTERNAL' })
    expect(problem).not.toHaveProperty('errors')
  })

  it('returns 404, 405 and OPTIONS', async () => {
    expect(await readJson(send('/api/nowhere'))).toMatchObject({ status: 404, code: 'NOT_FOUND' })
    for (const [method, status] of [
      ['PUT', 405],
      ['OPTIONS', 204],
    ] as const) {
      const response = await send('/api/kinds', { method })
      expect([response.status, response.headers.get('allow')]).toEqual([
        status,
        'GET, HEAD, POST, DELETE, OPTIONS',
      ])
    }
  })

  it('responds to HEAD with the headers of GET', async () => {
    const [get, head] = [await send('/api/bigint'), await send('/api/bigint', { method: 'HEAD' })]
    expect(head.headers.get('etag')).toBe(get.headers.get('etag'))
    // Next.js removes Content-Length from every response.
    expect(head.headers.get('content-length')).toBe(get.headers.get('content-length'))
    expect(await head.text()).toBe('')
  })

  it('returns 204 for no output', async () => {
    const response = await send('/api/ping', { method: 'POST' })
    expect([response.status, response.headers.get('content-type')]).toEqual([204, null])
  })

  it('returns 304 for a matching ETag', async () => {
    const etag = (await send('/api/kinds?n=1')).headers.get('etag')!
    const same = await send('/api/kinds?n=1', { headers: { 'if-none-match': etag } })
    expect([same.status, same.headers.get('etag')]).toEqual([304, etag])
    expect((await send('/api/kinds?n=2', { headers: { 'if-none-match': etag } })).status).toBe(200)
  })

  it('returns 406 and 415', async () => {
    expect((await send('/api/u/me', { headers: { accept: 'application/xml' } })).status).toBe(406)
    expect((await post('{}', { 'content-type': 'text/plain' })).status).toBe(415)
    expect((await post('{}', { 'content-type': 'application/json; charset=utf-16' })).status).toBe(415)
    expect((await post('{}', { 'content-encoding': 'compress' })).status).toBe(415)
  })

  it('accepts 1 MiB and no more, however it is sent', async () => {
    const padded = (size: number) => Buffer.from('{}'.padEnd(size))
    expect((await post(padded(MiB))).status).toBe(200)
    const rejection = { status: 413, detail: 'The body is over the limit of 1 MiB.' }
    expect(await readJson(post(padded(MiB + 1)))).toMatchObject(rejection)
    expect(await readJson(post([padded(MiB), padded(2)]))).toMatchObject(rejection)
    expect(await readJson(post(gzipSync(padded(MiB + 1)), { 'content-encoding': 'gzip' }))).toMatchObject(
      rejection,
    )
  })

  it('accepts 32 levels and no more', async () => {
    const nested = (levels: number) => `{"anything":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`
    expect((await post(nested(32))).status).toBe(200)
    expect(await readJson(post(nested(33)))).toMatchObject({ status: 400, code: 'BODY_TOO_DEEP' })
  })

  it('reads gzip, and rejects it when it is cut short', async () => {
    const zipped = gzipSync('{"n":1}')
    expect(await readJson(post(zipped, { 'content-encoding': 'gzip' }))).toEqual({ input: { n: 1 } })
    expect(await readJson(post(zipped.subarray(0, -4), { 'content-encoding': 'gzip' }))).toMatchObject({
      code: 'MALFORMED_BODY',
    })
  })

  it('checks Content-Digest against the bytes as sent', async () => {
    const zipped = gzipSync('{"n":1}')
    const digest = (bytes: string | Buffer) =>
      `sha-256=:${createHash('sha256').update(bytes).digest('base64')}:`
    const withDigest = (of: string | Buffer) =>
      post(zipped, { 'content-encoding': 'gzip', 'content-digest': digest(of) })
    expect((await withDigest(zipped)).status).toBe(200)
    expect(await readJson(withDigest('{"n":1}'))).toMatchObject({ status: 400, code: 'DIGEST_MISMATCH' })
  })

  it('coerces the fields of a multipart form', async () => {
    const form = await encodeMultipart([
      ['n', '1'],
      ['t', 'a'],
      ['t', '订'],
      ['filter', '{"min":3}'],
    ])
    expect(await readJson(send('/api/kinds', form))).toEqual({
      input: { n: 1, t: ['a', '订'], filter: { min: 3 } },
    })
  })

  it('accepts a file past the general limit, up to the limit of its route', async () => {
    const content = randomBytes(4 * MiB)
    const same = async (response: Response) => content.equals(Buffer.from(await response.arrayBuffer()))
    expect(await same(await send('/api/upload?n=1', { method: 'POST', body: content }))).toBe(true)
    expect(
      await same(await send('/api/upload', await encodeMultipart({ file: new File([content], 'a') }))),
    ).toBe(true)
    expect(
      (await send('/api/upload', await encodeMultipart({ file: new File([content, 'x'], 'a') }))).status,
    ).toBe(413)
  })

  it('compresses a large response when asked', async () => {
    const [plain, zipped] = [
      await send('/api/large'),
      await send('/api/large', { headers: { 'accept-encoding': 'gzip' } }),
    ]
    expect(plain.headers.get('content-encoding')).toBeNull()
    expect(zipped.headers.get('content-encoding')).toBe('gzip')
    for (const { headers } of [plain, zipped]) expect(headers.get('vary')).toContain('Accept-Encoding')
    expect(gunzipSync(await zipped.arrayBuffer()).toString()).toBe(await plain.text())
  })

  it('leaves the optional features off', async () => {
    expect(await (await send('/api/bigint?pretty=true&envelope=true&fields=x')).text()).toMatch(
      /^\{"big":"\d+"\}$/,
    )
    expect((await send('/api/ping', json('POST', {}, { 'x-http-method-override': 'DELETE' }))).status).toBe(
      204,
    )
  })
}
