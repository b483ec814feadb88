import { Caller } from '@waybill/testing/caller'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { createLocalJWKSet, decodeJwt, jwtVerify, UnsecuredJWT } from 'jose'
import { afterEach, describe, expect, it, vi } from 'vitest'

const { url, admin, anonymous, client } = await startWaybill()
afterEach(() => void vi.useRealTimers())

async function requestToken(form: Record<string, string>, basic?: string) {
  const response = await fetch(`${url}/api/v1/oauth/token`, {
    method: 'POST',
    headers: basic ? { authorization: `Basic ${btoa(basic)}` } : {},
    body: new URLSearchParams({ grant_type: 'client_credentials', ...form }),
  })
  return { status: response.status, headers: response.headers, body: await response.json() }
}

const getToken = async ({ id, key }, form = {}) =>
  Caller.withKey(url, (await requestToken(form, `${id}:${key}`)).body.access_token)
const status = async (caller: Caller, path = '/me') => (await caller.get(path)).status
const later = (ms: number) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms })

describe('a token', () => {
  it('is given for Basic or form credentials, and verifies with the published key', async () => {
    const { id, key } = (await client(['orders:read', 'stock:read'])).made
    const keys = createLocalJWKSet(await anonymous.read('/jwks.json'))
    for (const response of [
      await requestToken({ audience: 'ignored' }, `${id}:${key}`),
      await requestToken({}, `${id}:${key}`.replaceAll('_', '%5F')),
      await requestToken({ client_id: id, client_secret: key }),
    ]) {
      expect(response.body).toMatchObject({
        token_type: 'Bearer',
        expires_in: 900,
        scope: 'orders:read stock:read',
      })
      expect(response.headers.get('cache-control')).toBe('no-store')
      expect((await jwtVerify(response.body.access_token, keys)).payload.sub).toBe(id)
      expect((await Caller.withKey(url, response.body.access_token).trpc.me.query()).id).toBe(id)
    }
  })

  it('is rejected in the form of RFC 6749 §5.2', async () => {
    const { id, key } = (await client(['orders:read'])).made
    const other = (await client(['*'])).made
    const good = `${id}:${key}`
    const token = (await requestToken({}, good)).body.access_token
    for (const [form, basic, expected, error] of [
      [{}, undefined, 401, 'invalid_client'],
      [{}, `${id}:wbk_wrong`, 401, 'invalid_client'],
      [{}, `${other.id}:${key}`, 401, 'invalid_client'],
      [{}, `${id}:${token}`, 401, 'invalid_client'],
      [{ grant_type: 'password' }, good, 400, 'unsupported_grant_type'],
      [{ grant_type: '' }, good, 400, 'invalid_request'],
      [{ client_secret: key }, good, 400, 'invalid_request'],
      [{ scope: 'orders:write' }, good, 400, 'invalid_scope'],
      [{ scope: '*' }, good, 400, 'invalid_scope'],
      [{ scope: 'nonsense' }, `${other.id}:${other.key}`, 400, 'invalid_scope'],
    ] as const) {
      const { status, body, headers } = await requestToken(form, basic)
      expect([status, body.error, headers.get('content-type')]).toEqual([expected, error, 'application/json'])
      if (status === 401) expect(headers.get('www-authenticate')).toMatch(/^Basic/)
    }
  })

  it("has the scopes asked for, and keeps its client's channel and later settings", async () => {
    const { made } = await client(['*'], { channel: 'web' })
    const token = await getToken(made, { scope: 'orders:read stock:read' })
    expect(await token.read('/me')).toMatchObject({ scopes: ['orders:read', 'stock:read'], channel: 'WEB' })
    expect(await status(token, '/products')).toBe(403)
    await admin.clients.update({ id: made.id, scopes: ['stock:read', 'catalog:read'] })
    expect((await token.read('/me')).scopes).toEqual(['stock:read'])
    await admin.clients.update({ id: made.id, requireSignature: true })
    expect((await token.get('/me')).body.code).toBe('SIGNATURE_MISSING')
    await admin.clients.update({ id: made.id, allowIps: ['203.0.113.0/24'] })
    expect(await status(token)).toBe(403)
    expect((await requestToken({}, `${made.id}:${made.key}`)).body.error).toBe('unauthorized_client')
  })

  it('ends after 15 minutes, and when its client is revoked', async () => {
    const { made } = await client(['*'])
    const token = await getToken(made)
    later(901_000)
    expect(await status(token)).toBe(401)
    vi.useRealTimers()
    expect(await status(token)).toBe(200)
    await admin.clients.revoke({ id: made.id })
    expect(await status(token)).toBe(401)
  })

  it('cannot be changed', async () => {
    const { id, key } = (await client(['orders:read'])).made
    const token = (await requestToken({}, `${id}:${key}`)).body.access_token
    const claims = { ...decodeJwt(token), scope: '*' }
    const [header, , signature] = token.split('.')
    const changed = [header, Buffer.from(JSON.stringify(claims)).toString('base64url'), signature].join('.')
    for (const forged of [changed, new UnsecuredJWT(claims).encode(), 'a.b.c', '.'])
      expect(await status(Caller.withKey(url, forged))).toBe(401)
  })

  it('is given to more callers at once than the pool has connections', async () => {
    const { id, key } = (await client(['*'])).made
    expect(countByStatus(await times(40, () => requestToken({}, `${id}:${key}`)))).toEqual({ 200: 40 })
  })
})

describe('the token endpoint', async () => {
  const { id, key } = (await client(['orders:read'], { envelope: true })).made
  const form = `grant_type=client_credentials&client_id=${id}&client_secret=${key}`
  async function post({ query = '', body = form, headers = {} }) {
    const response = await fetch(`${url}/api/v1/oauth/token${query}`, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
      body,
    })
    expect(response.headers.get('content-type')).toMatch(/^application\/json/)
    return { status: response.status, ...(await response.json()) }
  }

  it.each([
    ['XML', { headers: { accept: 'application/xml' } }],
    ['HTML before anything else', { headers: { accept: 'text/html, application/xml;q=0.9, */*;q=0.8' } }],
    ['a form', { headers: { accept: 'application/x-www-form-urlencoded' } }],
    ['an envelope and fields', { query: '?envelope=true&fields=scope,nonsense&pretty=maybe' }],
    ["its client's envelope", { headers: { authorization: `Bearer ${key}` } }],
    ['unknown parameters in the query', { query: '?tenant=a&tenant=b&odd=%FF' }],
    ['unknown parameters in the form', { body: `${form}&resource=a&resource=b&claims[a]=1&scope=` }],
  ])('responds in plain JSON to a request with %s', async (_what, request) => {
    expect(await post(request)).toMatchObject({
      status: 200,
      access_token: expect.any(String),
      scope: 'orders:read',
    })
    expect(await post({ ...request, body: 'grant_type=client_credentials' })).toMatchObject({
      status: 401,
      error: 'invalid_client',
    })
  })

  it('rejects its own parameters in the query, or given twice', async () => {
    for (const request of [
      { query: '?scope=orders:read' },
      { body: `${form}&grant_type=client_credentials` },
    ])
      expect(await post(request)).toMatchObject({ status: 400, error: 'invalid_request' })
  })
})

describe('a key', () => {
  it('works beside its successor for the overlap, with its tokens, and no longer', async () => {
    const old = await client(['*'])
    const token = await getToken(old.made)
    const fresh = Caller.withKey(
      url,
      (await admin.clients.rotateKey({ id: old.made.id, overlapHours: 0.1 })).key,
    )
    expect([await status(old), await status(token), await status(fresh)]).toEqual([200, 200, 200])
    later(361_000)
    expect([await status(old), await status(token), await status(fresh)]).toEqual([401, 401, 200])
  })

  it('ends at once in a rotation with no overlap', async () => {
    const old = await client(['*'])
    await admin.clients.rotateKey({ id: old.made.id, overlapHours: 0 })
    expect(await status(old)).toBe(401)
  })

  it('ends when its client expires', async () => {
    const caller = await client(['*'], { expiresAt: new Date(Date.now() + 60_000).toISOString() })
    expect(await status(caller)).toBe(200)
    later(61_000)
    expect(await status(caller)).toBe(401)
    expect((await admin.clients.get({ id: caller.made.id })).state).toBe('expired')
  })

  it('of a revoked client cannot be brought back', async () => {
    const { id } = await admin.clients.revoke({ id: (await client(['*'])).made.id })
    await expect(admin.clients.rotateKey({ id })).rejects.toThrow('is revoked')
    await expect(admin.clients.update({ id, expiresAt: null })).rejects.toThrow('is revoked')
  })
})
