import { ADDRESS, Caller } from '@waybill/testing/caller'
import { startReceiver, subscribe, getTypes } from '@waybill/testing/receiver'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { expect, it } from 'vitest'

const { api, admin, database, url, signInAs, skipRetryDelay } = await startWithWebhooks()
const owner = await signInAs('owner')
const sku = await api.sku(1000)
const MASKED = ['webhooks:manage', 'orders:read']
const UNMASKED = [...MASKED, 'pii:read']
const failsOnce = (count: number) => (count === 1 ? 500 : 204)

async function partner(scopes: string[]) {
  const { id, key } = await admin.clients.create({ name: 'Partner', scopes, rateLimit: 'none' })
  return {
    id,
    caller: Caller.withKey(url, key),
    change: (data: object) => database.client.update({ where: { id }, data }),
    async narrowedTo(fewer: string[]) {
      const form = {
        grant_type: 'client_credentials',
        client_id: id,
        client_secret: key,
        scope: fewer.join(' '),
      }
      const response = await fetch(`${url}/api/v1/oauth/token`, {
        method: 'POST',
        body: new URLSearchParams(form),
      })
      return Caller.withKey(url, (await response.json()).access_token).trpc
    },
  }
}

it('gives each endpoint what its client reads, and no more', async () => {
  const { caller } = await partner(MASKED)
  const [masked, own] = [await subscribe(caller, ['*']), await subscribe(owner, ['order.*'])]
  const { id } = await api.order([[sku, 1]], { email: 'buyer@example.com' })
  const events = await masked.readNewEvents()
  expect(events.map(({ data }) => data)).toEqual([await caller.read(`/orders/${id}`)])
  expect(events[0].body).not.toMatch(/Sample|buyer@/)
  expect((await own.readNewEvents())[0].data.shippingAddress).toMatchObject(ADDRESS)
})

it('rejects a subscription to what the client may not read, whoever asks', async () => {
  const { id: clientId, caller } = await partner(MASKED)
  const hook = await subscribe(caller, ['order.created'])
  const stock = { url: hook.url, events: ['stock.*'] }
  for (const { status, body } of [
    await caller.post('/webhook-endpoints', stock),
    await caller.patch(hook.path, stock),
    await owner.post('/webhook-endpoints', { ...stock, clientId }),
  ])
    expect([status, body.detail]).toEqual([403, 'Subscribing to stock.* needs the scope stock:read.'])
})

it("keeps a bound client from other channels' orders, shipments and tasks", async () => {
  const { caller, change } = await partner(['*'])
  const hook = await subscribe(caller, ['order.*', 'shipment.*', 'task.*'])
  await api.order([[sku, 1]])
  await hook.readNewEvents()
  await change({ channel: 'EBAY' })
  await api.ship(await api.confirmed([[sku, 1]]))
  await api.import('SKU,Quantity\nOTHER,1', { kind: 'stock' })
  await api.ship(await api.confirmed([[sku, 1]], { channel: 'EBAY' }))

  const own = ['order.created', 'order.confirmed', 'order.shipped', 'shipment.created']
  expect(getTypes(await hook.deliveries())).toEqual(own)
  // What it was sent before it was bound has left its log.
  const [earlier, ...later] = await hook.deliveries(owner)
  expect(getTypes(later)).toEqual(own)
  expect((await caller.get(earlier.links.self)).status).toBe(404)
  expect((await owner.post(`${earlier.links.self}/resend`)).body.code).toBe('WEBHOOK_PAYLOAD_UNAVAILABLE')
})

it.each([
  ['loses pii:read', { scopes: MASKED }],
  ['loses orders:read', { scopes: ['webhooks:manage', 'pii:read'] }],
  ['is bound to another channel', { channel: 'EBAY' }],
  ['is revoked', { revokedAt: new Date() }],
  ['expires', { expiresAt: new Date() }],
])('withholds a waiting payload when its client %s', async (_name, shrunk) => {
  const { caller, change } = await partner(UNMASKED)
  const hook = await subscribe(caller, ['order.created'], failsOnce)
  await api.order([[sku, 1]])
  await hook.attempted(1)
  await change(shrunk)
  await skipRetryDelay()
  const delivery = await hook.attempted(2, owner)
  expect(delivery).toMatchObject({ status: 'FAILED', attempts: [{ status: 500 }, { error: 'WITHHELD' }] })
  expect((await owner.post(`${delivery.links.self}/resend`)).status).toBe(422)
  expect((await caller.get(delivery.links.self)).text).not.toContain('Sample')
  expect(hook.received).toHaveLength(1)
})

it('queues nothing for a revoked client, and shows why', async () => {
  const { id, caller } = await partner(UNMASKED)
  const hook = await subscribe(caller, ['*'])
  await admin.clients.revoke({ id })
  await api.order([[sku, 1]])
  expect(await hook.deliveries(owner)).toEqual([])
  expect(await owner.read(hook.path)).toMatchObject({ enabled: false, disabledReason: 'CLIENT_INACTIVE' })
})

it('lets a narrower token reach no unmasked payload: by the log, a new endpoint or a moved one', async () => {
  const { caller, narrowedTo } = await partner(UNMASKED)
  const token = await narrowedTo(MASKED)
  const hook = await subscribe(caller, ['order.created'], failsOnce)
  await api.order([[sku, 1]])
  const { id } = await hook.attempted(1)
  expect((await caller.read(`/webhook-deliveries/${id}`)).payload.data.shippingAddress).toMatchObject(ADDRESS)
  expect((await token.webhookDeliveries.get.query({ id })).payload).toBeNull()
  expect((await (await narrowedTo(['webhooks:manage'])).webhookDeliveries.list.query()).data).toEqual([])

  const other = await startReceiver()
  await token.webhookEndpoints.create.mutate({ url: other.url, events: ['order.created'] })
  await token.webhookEndpoints.update.mutate({ id: hook.endpoint.id, url: other.url })
  await skipRetryDelay()
  expect((await hook.attempted(2)).attempts[1].error).toBe('WITHHELD')
  await expect(token.webhookDeliveries.resend.mutate({ id })).rejects.toThrow(
    'more than its endpoint may now read',
  )
  await api.order([[sku, 1]])
  expect((await other.waitForRequests(2)).map(({ data }) => data.shippingAddress.name)).toEqual([
    '***',
    '***',
  ])
})

it("hides one client's endpoints and deliveries from another, and shows an owner all", async () => {
  const [first, second] = [await partner(['*']), await partner(['*'])]
  const hook = await subscribe(owner, ['order.created'], undefined, { clientId: first.id })
  const { links } = await first.caller.ok('POST', `${hook.path}/test`)
  const { caller } = second
  const responses = [
    await caller.get(hook.path),
    await caller.patch(hook.path, { enabled: false }),
    await caller.post(`${hook.path}/rotate-secret`),
    await caller.post(`${hook.path}/test`),
    await caller.delete(hook.path),
    await caller.get(links.self),
    await caller.post(`${links.self}/resend`),
  ]
  expect(responses.map(({ status }) => status)).toEqual(Array(7).fill(404))
  expect(await caller.readAll(`/webhook-endpoints?clientId=${first.id}`)).toEqual([])
  expect(await hook.deliveries(caller)).toEqual([])
  const forAnother = { url: hook.url, events: ['*'], clientId: first.id }
  expect((await caller.post('/webhook-endpoints', forAnother)).status).toBe(403)
  expect(await owner.readAll('/webhook-endpoints')).toMatchObject([{ clientId: first.id, enabled: true }])
})

it("forgets an erased order's payloads, and never sends those that waited", async () => {
  const hook = await subscribe(api, ['order.created', 'order.erased', 'task.*'], failsOnce)
  const erased = await api.order([[sku, 1]], { note: 'For Ada' })
  await hook.attempted(1)
  const kept = await api.order([[sku, 1]])
  const file = `Order ID,SKU,Quantity,Unit Price\nFor Ada,${sku},1,2`
  await api.import(file, { channel: 'WEB', currency: 'USD', dryRun: 'true' })
  await hook.readNewEvents()
  await api.ok('POST', `/orders/${erased.id}/cancel`)
  await api.ok('DELETE', `/orders/${erased.id}`)
  await skipRetryDelay()

  const [{ data }] = await hook.readNewEvents()
  expect(data).toEqual({ id: erased.id, channel: 'WEB', erasedAt: expect.any(String) })
  const stored = JSON.stringify(await database.webhookDelivery.findMany())
  expect([stored.includes('Ada'), stored.includes(kept.id)]).toEqual([false, true])
  const delivery = await hook.attempted(2)
  expect(delivery).toMatchObject({ status: 'FAILED', attempts: [{}, { error: 'ERASED' }] })
  expect((await api.post(`${delivery.links.self}/resend`)).body.code).toBe('WEBHOOK_PAYLOAD_UNAVAILABLE')
})
