import { randomUUID } from 'node:crypto'
import { createSigner, createVerifier, httpbis } from 'http-message-signatures'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { contentDigest, createContentDigest, signResponse, verifyRequest } from '../signatures.ts'

afterEach(() => void vi.useRealTimers())

const key = { id: 'shop', secret: Buffer.alloc(32, 1) }
const body = Buffer.from('{"a":1}')
const FIELDS = ['@method', '@path', '@query', 'content-digest']

async function buildSignedRequest({ fields = FIELDS, secret = key.secret, ...given } = {}) {
  const paramValues = { created: new Date(), nonce: randomUUID(), keyid: key.id, ...given }
  const params = Object.keys(paramValues).filter((name) => paramValues[name] !== undefined)
  const request = {
    method: 'POST',
    url: 'http://test/n?x=1',
    headers: { 'content-digest': createContentDigest(body) },
  }
  const { headers } = await httpbis.signMessage(
    { key: createSigner(secret, 'hmac-sha256'), fields, params, paramValues },
    request,
  )
  return { ...request, body, headers: Object.fromEntries(new Headers(headers)) }
}

function options() {
  const used = new Set()
  return {
    keys: [key],
    nonces: { claim: async (_id, nonce) => !used.has(nonce) && Boolean(used.add(nonce)) },
  }
}

const getVerifyResult = (request, given = options()) =>
  verifyRequest(request, given).then(
    () => 'verified',
    (error) => error.problemCode,
  )

const ago = (seconds: number) => new Date(Date.now() - seconds * 1000)

it('verifies the HMAC test case of RFC 9421 §B.2.5', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_618_884_475_000 })
  const secret = 'uzvJfB4u3N0Jy4T7NZ75MDVcr8zSTInedJtkgcu46YW4XByzNJjxBdtjUkdJPBtbmHhIDi6pcl8jsasjlTMtDQ=='
  const headers = {
    date: 'Tue, 20 Apr 2021 02:07:55 GMT',
    'content-type': 'application/json',
    'signature-input':
      'sig-b25=("date" "@authority" "content-type");created=1618884473;keyid="test-shared-secret"',
    signature: 'sig-b25=:pxcQw6G3AjtMBQjwo8XzkZf/bws5LelbaMk5rGIGtE8=:',
  }
  const request = { method: 'POST', url: 'https://example.com/foo?param=Value&Pet=dog', headers, body }
  const given = {
    keys: [{ id: 'test-shared-secret', secret: Buffer.from(secret, 'base64') }],
    components: ['date'],
  }
  expect((await verifyRequest(request, given)).label).toBe('sig-b25')
  expect(await getVerifyResult({ ...request, url: 'https://example.org/foo' }, given)).toBe(
    'SIGNATURE_INVALID',
  )
})

describe('a request', () => {
  it.each([
    ['made now', {}, 'verified'],
    ['made 290 s ago', { created: ago(290) }, 'verified'],
    ['from a clock 290 s ahead', { created: ago(-290) }, 'verified'],
    ['made 310 s ago', { created: ago(310) }, 'SIGNATURE_EXPIRED'],
    ['from a clock an hour ahead', { created: ago(-3600) }, 'SIGNATURE_EXPIRED'],
    ['past its own expiry', { expires: ago(2) }, 'SIGNATURE_EXPIRED'],
    ['without created', { created: undefined }, 'SIGNATURE_INVALID'],
    ['without a nonce', { nonce: undefined }, 'SIGNATURE_INVALID'],
    ['with another keyid', { keyid: 'other' }, 'SIGNATURE_INVALID'],
    ['with another secret', { secret: Buffer.alloc(32, 2) }, 'SIGNATURE_INVALID'],
    ['with another algorithm', { alg: 'ed25519' }, 'SIGNATURE_INVALID'],
    ...FIELDS.map((left) => [
      `without ${left}`,
      { fields: FIELDS.filter((each) => each !== left) },
      'SIGNATURE_INVALID',
    ]),
  ])('%s', async (_name, given, expected) =>
    expect(await getVerifyResult(await buildSignedRequest(given))).toBe(expected),
  )

  it.each([
    { method: 'PUT' },
    { url: 'http://test/m?x=1' },
    { url: 'http://test/n?x=2' },
    { body: Buffer.from('{"a":2}') },
    { body: new Uint8Array() },
  ])('fails when changed (%#), without consuming the nonce', async (change) => {
    const [request, given] = [await buildSignedRequest(), options()]
    expect(await getVerifyResult({ ...request, ...change }, given)).toBe('SIGNATURE_INVALID')
    expect(await getVerifyResult(request, given)).toBe('verified')
    expect(await getVerifyResult(request, given)).toBe('SIGNATURE_REPLAYED')
  })

  it.each([
    [{ signature: undefined, 'signature-input': undefined }, 'SIGNATURE_MISSING'],
    [{ signature: undefined }, 'SIGNATURE_INVALID'],
    [{ 'signature-input': undefined }, 'SIGNATURE_INVALID'],
    [{ 'signature-input': '(((' }, 'SIGNATURE_INVALID'],
    [{ signature: 'sig=1' }, 'SIGNATURE_INVALID'],
    [{ signature: 'sig=:AAAA:' }, 'SIGNATURE_INVALID'],
  ])('with the headers %j is rejected', async (change, expected) => {
    const request = await buildSignedRequest()
    expect(await getVerifyResult({ ...request, headers: { ...request.headers, ...change } })).toBe(expected)
  })

  it("passes alongside a proxy's signature, and with either of two secrets", async () => {
    const request = await buildSignedRequest()
    request.headers['signature-input'] += ', proxy=("@method");keyid="proxy"'
    request.headers.signature += ', proxy=:AAAA:'
    expect(
      await getVerifyResult(request, { ...options(), keys: [{ ...key, secret: Buffer.alloc(32, 3) }, key] }),
    ).toBe('verified')
  })
})

it('signs a response so that it is valid only for its own request', async () => {
  const request = await buildSignedRequest()
  const response = { status: 201, headers: { 'content-type': 'application/json' }, body }
  const added = await signResponse(response, request, await verifyRequest(request, options()))
  const verify = (status: number, original) =>
    httpbis.verifyMessage(
      { keyLookup: async () => ({ verify: createVerifier(key.secret, 'hmac-sha256') }) },
      { status, headers: { ...response.headers, ...added } },
      original,
    )
  expect(added['content-digest']).toBe(createContentDigest(body))
  expect([
    await verify(201, request),
    await verify(200, request),
    await verify(201, await buildSignedRequest()),
  ]).toEqual([true, false, false])
})

it('still exports createContentDigest under its released name', () => {
  expect(contentDigest(body)).toBe(createContentDigest(body))
})
