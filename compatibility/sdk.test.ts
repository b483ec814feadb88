import { exportJWK, generateKeyPair } from 'jose'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { buildOrder } from '@waybill/testing/caller'
import { emptyDatabase } from '@waybill/testing/database'
import { Build, CHECKOUT, type Credentials, type Server } from './support/build.ts'
import { startFakeServer } from './support/fake-server.ts'
import { listReleases } from './support/release.ts'

describe.each(listReleases())('the SDK of $name', async (release) => {
  const { createWaybill, TaskError, verifyWebhook, WaybillError, WebhookVerificationError } =
    await release.importSdk()
  let build: Build
  let server: Server
  let plain: Credentials & { url: string }
  let signing: typeof plain
  let waybill: ReturnType<typeof createWaybill>

  beforeAll(async () => {
    build = new Build(CHECKOUT, {
      DATABASE_URL: await emptyDatabase(),
      WAYBILL_SECRET: 'a secret for tests only',
      WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true',
    })
    server = await build.start()
    const { url } = server
    plain = { url, ...(await build.createClient('--name=Shop', '--scopes=*')) }
    signing = { url, ...(await build.createClient('--name=Partner', '--scopes=*', '--require-signature')) }
    waybill = createWaybill({ url, key: plain.key, retries: 0 })
  })
  afterAll(() => server?.stop())

  async function addSku(skuId: string, onHand: number) {
    await waybill.products.create({ name: skuId, skus: [{ skuId }] })
    await waybill.stock.count({ code: 'MAIN', skuId, onHand })
    return skuId
  }

  it('takes an order through payment, shipping, a return and a refund', async () => {
    const skuId = await addSku('MUG 杯/1', 10)
    const { id, items, version } = await waybill.orders.create(buildOrder([[skuId, 3, '14.50']]))
    const itemId = items[0].id
    expect(await waybill.orders.update({ id, version, note: 'Ring twice.' })).toMatchObject({
      note: 'Ring twice.',
    })
    expect(await waybill.orders.confirm({ id })).toMatchObject({ status: 'CONFIRMED', totalAmount: '43.50' })
    expect(await waybill.payments.create({ id, amount: '43.50' })).toMatchObject({ kind: 'PAYMENT' })

    const part = { id, carrier: 'UPS', trackingNumber: 'FIRST', items: [{ itemId, quantity: 1 }] }
    expect(await waybill.orders.ship(part)).toMatchObject({
      status: 'PARTIALLY_SHIPPED',
      paymentStatus: 'PAID',
    })
    await waybill.orders.ship({ id, carrier: 'UPS', trackingNumber: 'SECOND' })
    const [shipment] = await waybill.shipments.listOfOrder({ id }).all()
    await waybill.shipments.addTrackingEvent({ id: shipment.id, status: 'DELIVERED' })

    await waybill.returns.create({
      id,
      items: [{ itemId, quantity: 1 }],
      restock: true,
      refundAmount: '14.50',
    })
    await waybill.payments.refund({ id, amount: 2 })
    await waybill.orders.complete({ id })
    expect(await waybill.orders.get({ id, embed: ['shipments', 'returns'] })).toMatchObject({
      status: 'COMPLETED',
      paymentStatus: 'PARTIALLY_REFUNDED',
      paidAmount: '43.50',
      refundedAmount: '16.50',
      items: [{ shippedQuantity: 3, returnedQuantity: 1 }],
      shipments: expect.arrayContaining([expect.objectContaining({ trackingStatus: 'DELIVERED' })]),
      returns: [{ refundAmount: '14.50' }],
    })
    expect(await waybill.stock.get({ skuId })).toMatchObject({ onHand: 8, reserved: 0, available: 8 })
  })

  it('makes one order when the first response is lost', async () => {
    const skuId = await addSku('RETRIED', 5)
    const replayed = []
    async function loseFirstResponse(url: URL, init: RequestInit) {
      const response = await fetch(url, init)
      if (replayed.push(response.headers.get('idempotent-replayed')) > 1) return response
      throw new TypeError('fetch failed')
    }
    const unlucky = createWaybill({ url: plain.url, key: plain.key, fetch: loseFirstResponse, retryDelay: 1 })
    const { id } = await unlucky.orders.create(buildOrder([[skuId, 1]]))
    expect(replayed).toEqual([null, 'true'])
    expect(await waybill.orders.list({ skuId }).all()).toMatchObject([{ id }])
  })

  it('pages by cursor and by number', async () => {
    const skuId = await addSku('PAGED', 5)
    const ids = []
    while (ids.length < 5) ids.push((await waybill.orders.create(buildOrder([[skuId, 1]]))).id)
    const query = { skuId, size: 2, sort: 'number' }
    expect((await waybill.orders.list(query).all()).map(({ id }) => id)).toEqual(ids)
    expect(await waybill.orders.list({ ...query, page: 3 })).toMatchObject({
      data: [{ id: ids[4] }],
      page: { total: 5, totalPages: 3 },
    })
  })

  it('imports, exports and downloads', async () => {
    const skuId = await addSku('IMPORTED', 5)
    const file = new File(
      [`Order,SKU,Quantity,Price\nA-1,${skuId},2,10\nA-2,${skuId},many,10\n`],
      'orders.csv',
    )
    const imported = await waybill.waitForTask(await waybill.imports.create({ file, currency: 'USD' }))
    expect(imported.result).toMatchObject({
      rows: { imported: 1, failed: 1 },
      problems: [{ code: 'NOT_A_NUMBER' }],
    })

    const exported = await waybill.waitForTask(await waybill.exports.create({ skuId, format: 'ndjson' }))
    const download = await waybill.tasks.file({ id: exported.id })
    expect(download.name).toBe(exported.fileName)
    expect(JSON.parse(await download.text())).toMatchObject({ externalId: 'A-1', totalAmount: '20.00' })

    const unreadable = await waybill.imports.create({ file: new Blob(['Colour,Shape\nred,round\n']) })
    await expect(waybill.waitForTask(unreadable)).rejects.toBeInstanceOf(TaskError)
  })

  it('throws errors with their codes', async () => {
    const skuId = await addSku('SHORT', 1)
    const error = await waybill.orders.create(buildOrder([[skuId, 2]])).catch((error) => error)
    expect(error).toBeInstanceOf(WaybillError)
    expect(error).toMatchObject({
      code: 'STOCK_NOT_ENOUGH',
      status: 422,
      requestId: error.headers.get('request-id'),
      problem: { codeNumber: 200001, errors: [{ pointer: '#/items/0/quantity' }] },
    })

    const { id, version } = await waybill.orders.create(buildOrder([[skuId, 1]]))
    const readCode = (call: PromiseLike<unknown>) => call.then(undefined, ({ code }) => code)
    expect(await readCode(waybill.orders.complete({ id }))).toBe('ORDER_STATUS_INVALID')
    expect(await readCode(waybill.orders.cancel({ id, version: version + 1 }))).toBe('PRECONDITION_FAILED')
    expect(await readCode(waybill.orders.get({ id: 'ord_none' }))).toBe('ORDER_NOT_FOUND')
    expect(await readCode(waybill.orders.create(buildOrder([[skuId, 0]])))).toBe('VALIDATION_FAILED')
  })

  it('calls with a token that has fewer scopes', async () => {
    const narrow = createWaybill({ ...plain, signingSecret: undefined, tokens: { scopes: ['stock:read'] } })
    expect(await narrow.me()).toMatchObject({ id: plain.clientId, scopes: ['stock:read'] })
    await expect(narrow.orders.list()).rejects.toMatchObject({ code: 'FORBIDDEN' })
  })

  it('signs requests and verifies responses', async () => {
    const order = buildOrder([[await addSku('SIGNED', 1), 1]])
    expect(await createWaybill(signing).orders.create(order)).toMatchObject({ status: 'PENDING' })
    const forged = createWaybill({ ...signing, signingSecret: btoa('another secret') })
    await expect(forged.me()).rejects.toMatchObject({ code: 'SIGNATURE_INVALID' })
  })

  it.each(['ECDH-ES+A256KW', 'RSA-OAEP-256'])('encrypts both ways, with a key for %s', async (algorithm) => {
    const { publicKey, privateKey } = await generateKeyPair(algorithm)
    const encrypting = createWaybill({ ...signing, encrypt: true, privateKey })
    await encrypting.encryption.setPublicKey(await exportJWK(publicKey))
    onTestFinished(async () => void (await encrypting.encryption.removePublicKey()))
    expect(await encrypting.orders.create(buildOrder([[await addSku(algorithm, 1), 1]]))).toMatchObject({
      shippingAddress: { name: 'Sample Buyer' },
    })
    await expect(createWaybill(signing).me()).rejects.toThrow('privateKey')
  })

  it('verifies a webhook', async () => {
    const receiver = await startFakeServer()
    onTestFinished(receiver.close)
    const endpoint = await waybill.webhookEndpoints.create({ url: receiver.url, events: ['order.created'] })
    onTestFinished(() => waybill.webhookEndpoints.delete({ id: endpoint.id }))
    const { id } = await waybill.orders.create(buildOrder([[await addSku('HOOKED', 1), 1]]))
    await expect.poll(() => receiver.requests, { timeout: 30_000 }).toHaveLength(1)

    const delivery = { secret: endpoint.secret, ...receiver.requests[0] }
    expect(verifyWebhook(delivery)).toMatchObject({ type: 'order.created', data: { id } })
    expect(() => verifyWebhook({ ...delivery, body: '{}' })).toThrow(WebhookVerificationError)
  })

  it('leaves data that passes `waybill check`', async () => {
    expect(await build.run('check')).toMatchObject({ status: 0 })
  })
})
