import { createWaybill, VerificationError } from '@waybill/sdk'
import { buildOrder } from '@waybill/testing/caller'
import { forward, type Exchange, startProxy } from '@waybill/testing/proxy'
import { startWaybill, times } from '@waybill/testing/waybill'
import { exportJWK, generateKeyPair } from 'jose'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

const { url, api, admin, client } = await startWaybill()

async function credentials(more = {}) {
  const { id, key, signingSecret } = (await client(['*'], more)).made
  return { url, clientId: id, key, signingSecret }
}

const tokenRequests = (exchanges: Exchange[]) =>
  exchanges.filter(({ request }) => request.url.includes('/oauth/'))

describe('tokens', () => {
  it('are fetched once for calls made together, in place of the key, with the scopes asked for', async () => {
    const { clientId, key } = await credentials({ envelope: true })
    const proxy = await startProxy(url)
    const waybill = createWaybill({ url: proxy.url, clientId, key, tokens: { scopes: ['stock:read'] } })
    for (const me of await times(5, () => waybill.me())) expect(me.scopes).toEqual(['stock:read'])
    await expect(waybill.orders.list()).rejects.toMatchObject({ code: 'FORBIDDEN' })
    expect(tokenRequests(proxy.exchanges)).toHaveLength(1)
    expect(JSON.stringify(proxy.exchanges.map(({ request }) => request.headers))).not.toContain(key)
  })

  it('are renewed before they end', async () => {
    const { clientId, key } = await credentials()
    const proxy = await startProxy(url)
    const waybill = createWaybill({ url: proxy.url, clientId, key, tokens: true })
    await waybill.me()
    const life = JSON.parse(String(proxy.exchanges[0].response.body)).expires_in * 1000
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + life - 1000 })
    onTestFinished(() => void vi.useRealTimers())
    await waybill.me()
    expect(tokenRequests(proxy.exchanges)).toHaveLength(2)
    expect(proxy.exchanges.map(({ response }) => response.status)).toEqual([200, 200, 200, 200])
  })

  it('are renewed when Waybill refuses one early', async () => {
    const { clientId, key } = await credentials()
    const proxy = await startProxy(url, (exchange, res) => {
      if (proxy.exchanges.length > 1) return forward(exchange, res)
      res
        .writeHead(200, { 'content-type': 'application/json' })
        .end('{"access_token":"old","expires_in":900}')
    })
    expect(await createWaybill({ url: proxy.url, clientId, key, tokens: true }).me()).toMatchObject({
      id: clientId,
    })
    expect(proxy.exchanges.map(({ response }) => response.status)).toEqual([200, 401, 200, 200])
  })

  it('end with their client', async () => {
    const { clientId, key } = await credentials()
    const waybill = createWaybill({ url, clientId, key, tokens: true })
    await waybill.me()
    await admin.clients.revoke({ id: clientId })
    await expect
      .poll(() => waybill.me().catch(({ code }) => code), { timeout: 20_000 })
      .toBe('INVALID_CLIENT')
  })
})

describe('signatures', async () => {
  const signing = await credentials({ requireSignature: true })

  it('cover reads, writes, deletes, uploads and downloads', async () => {
    const waybill = createWaybill(signing)
    const skuId = await api.sku(1, { skuId: 'signed 杯/1' })
    expect(await waybill.stock.count({ code: 'MAIN', skuId, onHand: 4 })).toMatchObject({ onHand: 4 })
    expect(await waybill.skus.list({ q: skuId }).all()).toHaveLength(1)
    await waybill.warehouses.delete({ code: await api.warehouse(9) })
    await expect(waybill.orders.get({ id: 'ord_none' })).rejects.toMatchObject({ code: 'ORDER_NOT_FOUND' })

    // Past the size that Waybill holds in memory to check.
    const file = new Blob([`SKU,On hand\n${skuId},9\n`, '\n'.repeat(5 * 2 ** 20)])
    const upload = await waybill.imports.create({ file, kind: 'stock', dryRun: true })
    await waybill.tasks
      .cancel({ id: upload.id })
      .catch(({ code }) => expect(code).toBe('TASK_ALREADY_FINISHED'))
    const { id } = await waybill.waitForTask(await waybill.exports.create({ kind: 'stock' }))
    expect(await (await waybill.tasks.file({ id })).text()).toContain(skuId)
  })

  it("pass on Waybill's reason when they are missing or wrong", async () => {
    const unsigned = createWaybill({ url, key: signing.key })
    await expect(unsigned.me()).rejects.toMatchObject({ code: 'SIGNATURE_MISSING' })
    const wrong = createWaybill({ ...signing, signingSecret: btoa('another secret') })
    await expect(wrong.me()).rejects.toMatchObject({ code: 'SIGNATURE_INVALID' })
  })

  it.each<[string, (response: Exchange['response'], earlier: Exchange['response']) => unknown]>([
    ['a changed body', (response) => response.body.write('X', response.body.indexOf('Test client'))],
    ['a changed status', (response) => (response.status = 201)],
    ['no signature', (response) => delete response.headers.signature],
    ['no digest', (response) => delete response.headers['content-digest']],
    ['the signature of an earlier one', (response, earlier) => Object.assign(response, earlier)],
  ])('refuse a response with %s', async (_what, change) => {
    const proxy = await startProxy(url, (exchange, res) => {
      if (proxy.exchanges.length > 1) change(exchange.response, proxy.exchanges[0].response)
      forward(exchange, res)
    })
    const waybill = createWaybill({ ...signing, url: proxy.url })
    await waybill.me()
    await expect(waybill.me()).rejects.toBeInstanceOf(VerificationError)
  })
})

describe('JWE', () => {
  it.each(['ECDH-ES+A256KW', 'RSA-OAEP-256'])('hides bodies both ways, with a key for %s', async (alg) => {
    const { publicKey, privateKey } = await generateKeyPair(alg)
    const proxy = await startProxy(url)
    const options = { ...(await credentials()), url: proxy.url }
    const waybill = createWaybill({ ...options, encrypt: true, privateKey })
    await waybill.encryption.setPublicKey(await exportJWK(publicKey))

    const skuId = await api.sku(1)
    expect(await waybill.orders.create(buildOrder([[skuId, 1]]))).toMatchObject({
      shippingAddress: { name: 'Sample Buyer' },
    })
    await expect(waybill.orders.create(buildOrder([[skuId, 1]]))).rejects.toMatchObject({
      code: 'STOCK_NOT_ENOUGH',
    })
    const file = new File([`SKU,On hand\n${skuId},9\n`], 'count.csv')
    await waybill.waitForTask(await waybill.imports.create({ file, kind: 'stock' }))
    const { id } = await waybill.waitForTask(await waybill.exports.create({ skuId }))
    expect(await (await waybill.tasks.file({ id })).text()).toContain('Sample Buyer')
    const seen = proxy.exchanges.map(({ request, response }) => `${request.body} ${response.body}`).join()
    expect(seen).not.toMatch(new RegExp(`Sample Buyer|${skuId},|"${skuId}"`))

    await expect(createWaybill(options).me()).rejects.toThrow('Give its `privateKey`')
    const other = await generateKeyPair(alg)
    await expect(createWaybill({ ...options, ...other }).me()).rejects.toBeInstanceOf(VerificationError)
    await waybill.encryption.removePublicKey()
    expect(await createWaybill(options).me()).toMatchObject({ id: options.clientId })
  })
})
