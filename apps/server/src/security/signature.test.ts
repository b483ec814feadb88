import { buildOrder } from '@waybill/testing/caller'
import { getContentDigest, isSignedResponse, send, sign } from '@waybill/testing/signing'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { CompactEncrypt, compactDecrypt, exportJWK, generateKeyPair, importJWK } from 'jose'
import { describe, expect, it } from 'vitest'

const { url, api, admin, anonymous, client, database } = await startWaybill()
const skuId = await api.sku(1000)
const body = JSON.stringify(buildOrder([[skuId, 1]]))
const { made } = await client(['*'], { requireSignature: true })

const TRANSPORTS = [
  ['/api/v1/orders', body, 201],
  ['/api/v1/orders?size=100', undefined, 200],
  ['/api/v1/orders/none', undefined, 404],
  ['/api/trpc/orders.create', body, 200],
  ['/api/trpc/orders.list?input={}', undefined, 200],
  ['/api/graphql', '{"query":"{orders{data{id}}}"}', 200],
] as const

describe.each(TRANSPORTS)('%s', (path, body, status) => {
  it('accepts a signed request, and signs its response', async () => {
    const request = await sign(made, url + path, { body })
    const response = await send(request)
    expect(response.status).toBe(status)
    expect(await isSignedResponse(made, response, request)).toBe(true)
    expect(response.headers.get('content-digest')).toBe(getContentDigest(await response.text()))
  })

  it('says whether a signature is missing, wrong, old or replayed', async () => {
    const request = await sign(made, url + path, { body })
    const { Signature, 'Signature-Input': input, ...unsigned } = request.headers
    const changed = body ? { body: `${body} ` } : { url: `${url}${path}${path.includes('?') ? '&' : '?'}a=1` }
    const old = await sign(made, url + path, { body, created: new Date(Date.now() - 301_000) })
    const getRejection = async (sent) => {
      const response = await send(sent)
      return `${response.status} ${/SIGNATURE_\w+/.exec(await response.text())}`
    }
    expect(await getRejection({ ...request, headers: unsigned })).toBe('401 SIGNATURE_MISSING')
    expect(await getRejection({ ...request, ...changed })).toBe('401 SIGNATURE_INVALID')
    expect(await getRejection(old)).toBe('401 SIGNATURE_EXPIRED')
    expect(countByStatus(await times(4, () => send(request)))).toEqual({ [status]: 1, 401: 3 })
    expect(await getRejection(request)).toBe('401 SIGNATURE_REPLAYED')
  })
})

it('checks the signature of a client that need not sign', async () => {
  const request = await sign({ ...api.made, signingSecret: made.signingSecret }, `${url}/api/v1/me`)
  expect((await send(request)).status).toBe(401)
})

it('accepts either signing secret during a rotation', async () => {
  const old = (await client(['*'], { requireSignature: true })).made
  const fresh = await admin.clients.rotateKey({ id: old.id })
  for (const secrets of [old, fresh]) {
    const request = await sign(secrets, `${url}/api/v1/me`)
    expect(await isSignedResponse(secrets, await send(request), request)).toBe(true)
  }
})

describe.each(['/api/v1/imports', '/api/trpc/imports.create'])('an upload to %s', (path) => {
  it.each([1, 5_000_000])('of %i bytes more is checked against its digest', async (padding) => {
    const form = new FormData()
    form.set('kind', 'stock')
    form.set('file', new File([`SKU,Quantity\nA,1${' '.repeat(padding)}`], 'stock.csv'))
    const encoded = new Response(form)
    const headers = { 'content-type': encoded.headers.get('content-type') }
    const body = Buffer.from(await encoded.arrayBuffer())
    const before = await database.task.count()
    const forged = Buffer.from(body.toString().replace('A,1', 'A,9'))
    expect((await send({ ...(await sign(made, url + path, { body, headers })), body: forged })).ok).toBe(
      false,
    )
    expect(await database.task.count()).toBe(before)
    expect((await send(await sign(made, url + path, { body, headers }))).ok).toBe(true)
  })
})

it('signs the headers of an event stream, and does not buffer it', async () => {
  const request = await sign(made, `${url}/api/trpc/changes.watch`)
  const response = await send(request)
  expect(await isSignedResponse(made, response, request)).toBe(true)
  let seen = ''
  for await (const chunk of response.body!) if ((seen += Buffer.from(chunk)).includes('"at"')) break
  expect(seen).toContain('"at"')
})

describe('encryption', async () => {
  const serverKey = (await anonymous.read('/jwks.json')).keys.find(({ use }) => use === 'enc')
  const encrypt = async (text: string, jwk = serverKey, more = {}) =>
    new CompactEncrypt(Buffer.from(text))
      .setProtectedHeader({ alg: serverKey.alg, enc: 'A256GCM', ...more })
      .encrypt(await importJWK(jwk, serverKey.alg))
  const headers = { 'content-type': 'application/jose' }

  async function createEncryptingClient(alg = 'ECDH-ES+A256KW') {
    const { publicKey, privateKey } = await generateKeyPair(alg)
    const caller = await client(['*'])
    await caller.ok('PUT', '/me/public-key', await exportJWK(publicKey))
    async function open(response: Response) {
      expect(response.headers.get('content-type')).toBe('application/jose')
      const { plaintext, protectedHeader } = await compactDecrypt(await response.text(), privateKey)
      return { type: protectedHeader.cty, text: Buffer.from(plaintext).toString() }
    }
    return { ...caller, open }
  }

  it.each(TRANSPORTS)(
    '%s accepts a JWE and responds with one, signed after encryption',
    async (path, body, status) => {
      const { made, open } = await createEncryptingClient()
      const request = await sign(made, url + path, body ? { body: await encrypt(body), headers } : {})
      const response = await send(request)
      expect(response.status).toBe(status)
      expect(await isSignedResponse(made, response, request)).toBe(true)
      expect(response.headers.get('content-digest')).toBe(getContentDigest(await response.clone().text()))
      const { type, text } = await open(response)
      expect(type).toContain('json')
      expect(JSON.stringify(JSON.parse(text))).toContain(status === 404 ? 'ORDER_NOT_FOUND' : 'ord_')
    },
  )

  it('reads the media type inside from cty', async () => {
    const jwe = await encrypt('SKU,Quantity\nB,1', serverKey, { cty: 'text/csv' })
    const task = await api.finished(await api.with(headers).ok('POST', '/imports?kind=stock', jwe))
    expect(task.result.rows.imported).toBe(1)
  })

  it('rejects a body that is not a JWE to its key', async () => {
    const other = await exportJWK((await generateKeyPair(serverKey.alg)).publicKey)
    for (const sent of [body, await encrypt(body, other), (await encrypt(body)).slice(0, -4)])
      expect((await api.with(headers).post('/orders', sent)).body.code).toBe('BODY_NOT_DECRYPTED')
  })

  it('encrypts a file, and one that is too large only in parts', async () => {
    const { headers, open } = await createEncryptingClient('RSA-OAEP-256')
    const task = await api.finished(await api.ok('POST', '/exports', { kind: 'orders', format: 'csv' }))
    const fetchFile = (more = {}) => fetch(url + task.links.file, { headers: { ...headers, ...more } })
    expect((await open(await fetchFile())).text).toContain('Sample Buyer')

    await database.taskFile.updateMany({ where: { taskId: task.id }, data: { size: 2 ** 25 } })
    const whole = await fetchFile()
    expect([whole.status, JSON.parse((await open(whole)).text).detail]).toEqual([
      406,
      expect.stringContaining('Range'),
    ])
    expect((await open(await fetchFile({ range: 'bytes=0-99' }))).text).not.toBe('')
  })

  it('rejects a private key, a signing key and a point off the curve', async () => {
    const jwk = await exportJWK((await generateKeyPair('ES256', { extractable: true })).privateKey)
    const { d, ...publicPart } = jwk
    for (const bad of [
      jwk,
      { ...publicPart, alg: 'ES256' },
      { ...publicPart, y: publicPart.x },
      { kty: 'RSA' },
    ])
      expect((await api.put('/me/public-key', bad)).status).toBe(400)
  })

  it('stops when the key is removed', async () => {
    const caller = await createEncryptingClient()
    expect((await caller.delete('/me/public-key')).status).toBe(204)
    expect((await caller.get('/me')).body.type).toBe('client')
  })
})

it('keeps no secret in the clear in the database', async () => {
  const stored = JSON.stringify([await database.client.findMany(), await database.serverKey.findMany()])
  for (const secret of [made.key, made.signingSecret, '"d"']) expect(stored).not.toContain(secret)
})
