import { buildOrder } from '@waybill/testing/caller'
import { subscribe, getTypes } from '@waybill/testing/receiver'
import { startWithWebhooks } from '@waybill/testing/webhooks'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'

const { api } = await startWithWebhooks()

it('sends a new order as its client reads it, signed by Standard Webhooks', async () => {
  const sku = await api.sku(5)
  const hook = await subscribe(api, ['order.created'])
  const order = await api.order([[sku, 2]], { note: '“Fragile” \\ 易碎 🫖' })
  const [{ body, headers }] = await hook.readNewEvents()
  expect(new Webhook(hook.endpoint.secret).verify(body, headers)).toEqual({
    type: 'order.created',
    timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
    data: await api.read(`/orders/${order.id}`),
  })
  expect(headers).toMatchObject({ 'content-type': 'application/json', 'webhook-id': /^msg_/ })
})

it('sends nothing for a rejected order or a replayed one', async () => {
  const sku = await api.sku(1)
  const hook = await subscribe(api, ['*'])
  expect((await api.post('/orders', buildOrder([[sku, 2]]))).status).toBe(422)
  expect(await hook.readNewEvents()).toEqual([])
  const retrying = api.with({ 'idempotency-key': 'once' })
  await retrying.order([[sku, 1]])
  await retrying.order([[sku, 1]])
  expect(getTypes(await hook.readNewEvents())).toEqual(['order.created', 'stock.updated'])
})

it('follows an order through shipping, tracking and voiding', async () => {
  const sku = await api.sku(5)
  const order = await api.confirmed([[sku, 2]])
  const hook = await subscribe(api, ['order.*', 'shipment.*', 'stock.*'])

  await api.ship(order)
  const [shipment] = await api.shipments(order)
  const shipped = await hook.readNewEvents()
  expect(getTypes(shipped)).toEqual(['order.shipped', 'shipment.created', 'stock.updated'])
  expect(shipped.map(({ data }) => data)).toEqual([
    await api.read(`/orders/${order.id}`),
    shipment,
    await api.stock(sku),
  ])

  const report = (status: string, occurredAt: string) =>
    api.ok('POST', `/shipments/${shipment.id}/tracking-events`, { status, occurredAt })
  await report('DELIVERED', '2026-01-02T00:00:00Z')
  await report('DELIVERED', '2026-01-02T00:00:00Z')
  await report('IN_TRANSIT', '2026-01-01T00:00:00Z')
  expect(getTypes(await hook.readNewEvents())).toEqual([
    'shipment.updated',
    'shipment.delivered',
    'shipment.updated',
  ])

  await api.ok('POST', `/shipments/${shipment.id}/void`)
  expect(await hook.readNewEvents()).toMatchObject([
    { type: 'order.updated', data: { status: 'CONFIRMED' } },
    { type: 'shipment.voided', data: { id: shipment.id, status: 'VOIDED' } },
    { type: 'stock.updated', data: { onHand: 5, reserved: 2 } },
  ])
})

it('reports a hold that arriving stock releases, with the stock as the change left it', async () => {
  const sku = await api.sku(0)
  const { id } = await api.order([[sku, 2]], { onShortage: 'HOLD' })
  const hook = await subscribe(api, ['*'])
  await api.count(sku, 3)
  expect(await hook.readNewEvents()).toMatchObject([
    { type: 'order.released', data: { id, status: 'PENDING' } },
    { type: 'stock.updated', data: { skuId: sku, onHand: 3, available: 1 } },
  ])
})

it('reports only SKUs whose numbers changed', async () => {
  const [same, more] = [await api.sku(5), await api.sku(5)]
  const { id } = await api.order([
    [same, 1],
    [more, 1],
  ])
  const hook = await subscribe(api, ['stock.updated'])
  await api.count(same, 5)
  await api.ok(
    'PUT',
    `/orders/${id}`,
    buildOrder([
      [same, 1],
      [more, 3],
    ]),
  )
  expect(await hook.readNewEvents()).toMatchObject([{ data: { skuId: more, reserved: 3 } }])

  await api.ok('PATCH', `/skus/${more}`, { tracked: false })
  expect(await hook.readNewEvents()).toMatchObject([{ data: { skuId: more, reserved: 0 } }])
})

it('reports each accepted order of a batch, and their SKU once', async () => {
  const sku = await api.sku(120)
  const hook = await subscribe(api, ['*'])
  await api.ok('POST', '/order-batches', { orders: Array(121).fill(buildOrder([[sku, 1]])) })
  const received = await hook.readNewEvents()
  expect(getTypes(received)).toEqual([...Array(120).fill('order.created'), 'stock.updated'])
  expect(new Set(received.map(({ data }) => data.id)).size).toBe(121)
  expect(hook.received).toHaveLength(121)
})

it('reports what the worker does, and how its tasks end', async () => {
  const sku = await api.sku(1)
  const hook = await subscribe(api, ['*'])
  const counted = await api.import(`SKU,Quantity\n${sku},7`, { kind: 'stock' })
  const [stock, succeeded] = await hook.readNewEvents()
  expect(stock).toMatchObject({ type: 'stock.updated', data: { onHand: 7 } })
  expect([succeeded.type, succeeded.data]).toEqual(['task.succeeded', counted])

  await api.import(`Order ID,SKU,Quantity,Unit Price\nA-1,${sku},1,2`, { channel: 'WEB', currency: 'USD' })
  expect(getTypes(await hook.readNewEvents())).toEqual(['order.created', 'stock.updated', 'task.succeeded'])

  const failed = await api.import('no,such\ncolumns,here')
  const exported = await api.finished(await api.ok('POST', '/exports', { kind: 'stock', format: 'csv' }))
  expect((await hook.readNewEvents()).map(({ type, data }) => [type, data])).toEqual([
    ['task.failed', failed],
    ['task.succeeded', exported],
  ])
})
