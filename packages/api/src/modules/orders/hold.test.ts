import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()

it('frees the stock of an order that a person holds, and keeps it held when stock arrives', async () => {
  const sku = await api.sku(3)
  const order = await api.confirmed([[sku, 3]])
  await api.ship(order, { items: [{ itemId: order.items[0].id, quantity: 1 }] })
  const waiting = await api.order([[sku, 2]], { onShortage: 'HOLD' })
  const path = `/orders/${order.id}`

  expect(await api.ok('POST', `${path}/hold`, { reason: 'Checking' })).toMatchObject({
    status: 'ON_HOLD',
    holdReason: 'MANUAL',
  })
  expect([(await api.post(`${path}/hold`)).status, await api.statuses(waiting)]).toEqual([422, ['PENDING']])
  expect((await api.post(`${path}/release`)).body.code).toBe('STOCK_NOT_ENOUGH')
  expect((await api.read(`${path}/shortages`)).shortages).toMatchObject([
    { skuId: sku, needed: 2, available: 0 },
  ])

  await api.count(sku, 9)
  expect(await api.statuses(order)).toEqual(['ON_HOLD'])
  expect((await api.ok('POST', `${path}/release`)).status).toBe('PARTIALLY_SHIPPED')
  expect([(await api.post(`${path}/release`)).status, (await api.stock(sku)).reserved]).toEqual([422, 4])
})

it('lets a released order wait for stock when asked to', async () => {
  const sku = await api.sku(1)
  const order = await api.order([[sku, 1]])
  await api.ok('POST', `/orders/${order.id}/hold`)
  await api.count(sku, 0)
  expect((await api.ok('POST', `/orders/${order.id}/release`, { onShortage: 'HOLD' })).holdReason).toBe(
    'STOCK_SHORTAGE',
  )
  await api.count(sku, 1)
  expect(await api.statuses(order)).toEqual(['PENDING'])
})

it('reserves once each line has been given a SKU', async () => {
  const sku = await api.sku(2)
  await api.import('Order,SKU,Quantity,Price\nBARE,,1,5\nBARE,,1,5', { currency: 'USD' })
  const [{ id, items }] = await api.readAll('/orders?holdReason=SKU_MISSING')
  const assign = (line: number, skuId = sku) =>
    api.post(`/orders/${id}/items/${items[line].id}/sku`, { skuId })
  expect((await assign(0, 'NONE')).body.code).toBe('SKU_NOT_FOUND')
  expect((await assign(0)).body.holdReason).toBe('SKU_MISSING')
  expect((await assign(0)).body.code).toBe('ORDER_ITEM_HAS_SKU')
  expect((await assign(1)).body).toMatchObject({
    status: 'PENDING',
    items: [{ name: `Product ${sku}` }, { skuId: sku }],
  })
})
