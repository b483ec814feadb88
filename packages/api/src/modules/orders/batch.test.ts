import { buildOrder } from '@waybill/testing/caller'
import { startWaybill, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
const batch = async (orders: unknown[], caller = api) =>
  (await caller.ok('POST', '/order-batches', { orders })).results

it('lets each order succeed or fail on its own, in sequence', async () => {
  const sku = await api.sku(3)
  const results = await batch([
    buildOrder([[sku, 2]], { externalId: 'A' }),
    buildOrder([[sku, 2]]),
    buildOrder([[sku, 0]]),
    buildOrder([[sku, 1]], { externalId: 'A' }),
    buildOrder([['UNKNOWN', 1]]),
    null,
    buildOrder([[sku, 1]]),
  ])
  expect(results.map(({ status, order, error }) => [status, order?.status ?? error.code])).toEqual([
    [201, 'PENDING'],
    [422, 'STOCK_NOT_ENOUGH'],
    [400, 'VALIDATION_FAILED'],
    [409, 'ORDER_ALREADY_EXISTS'],
    [422, 'SKU_NOT_FOUND'],
    [400, 'VALIDATION_FAILED'],
    [201, 'PENDING'],
  ])
  expect(results[2].error.errors).toMatchObject([{ pointer: '#/orders/2/items/0/quantity' }])
  expect(await api.read(`/orders/${results[0].order.id}`)).toEqual(results[0].order)
  expect((await api.stock(sku)).reserved).toBe(3)
})

it('takes 500 orders once under one key, and rejects 501', async () => {
  const sku = await api.sku(2000)
  const orders = Array(500).fill(buildOrder([[sku, 1]]))
  const keyed = api.with({ 'idempotency-key': 'batch' })
  expect(await batch(orders, keyed)).toEqual(await batch(orders, keyed))
  expect((await api.post('/order-batches', { orders: [...orders, orders[0]] })).body.detail).toContain('500')
  expect((await api.stock(sku)).reserved).toBe(500)
})

it('neither oversells nor deadlocks beside other batches and single orders', async () => {
  const skus = [await api.sku(10), await api.sku(10)]
  const responses = await times(12, async (index) => {
    const orders = (index % 2 ? skus : skus.toReversed()).map((sku) => buildOrder([[sku, 1]]))
    return index % 3 ? batch(orders) : Promise.all(orders.map((order) => api.post('/orders', order)))
  })
  expect(
    responses
      .flat()
      .map(({ status }) => status)
      .sort(),
  ).toEqual([...Array(20).fill(201), ...Array(4).fill(422)])
})
