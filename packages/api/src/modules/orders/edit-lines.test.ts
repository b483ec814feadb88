import { buildOrder } from '@waybill/testing/caller'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()

/** Five ordered, of which three are cancelled and two are left to ship. */
async function reopenPartlyCancelledOrder() {
  const sku = await api.sku(10)
  const order = await api.confirmed([[sku, 5]])
  await api.ship(order, { items: [{ itemId: order.items[0].id, quantity: 2 }] })
  await api.ok('POST', `/orders/${order.id}/cancel`)
  await api.ok('POST', `/shipments/${(await api.shipments(order))[0].id}/void`)
  return { sku, edit: (lines) => api.patch(`/orders/${order.id}`, { items: buildOrder(lines).items }) }
}

it('keeps cancelled units cancelled when another line is added', async () => {
  const { sku, edit } = await reopenPartlyCancelledOrder()
  const { body } = await edit([
    [sku, 5],
    [await api.sku(1), 1],
  ])
  expect(body).toMatchObject({
    status: 'CONFIRMED',
    items: [
      { quantity: 5, cancelledQuantity: 3 },
      { quantity: 1, cancelledQuantity: 0 },
    ],
    totalAmount: '60.00',
    balanceAmount: '30.00',
  })
  expect(await api.stock(sku)).toMatchObject({ onHand: 10, reserved: 2 })
})

it.each([2, 3])('rejects a quantity of %i, which leaves nothing to ship, at its field', async (quantity) => {
  const { sku, edit } = await reopenPartlyCancelledOrder()
  expect(await edit([[sku, quantity]])).toMatchObject({
    status: 422,
    body: {
      code: 'ORDER_ITEM_CANCELLED',
      errors: [{ pointer: '#/items/0/quantity', detail: expect.stringContaining('make it 4') }],
    },
  })
  expect(await api.stock(sku)).toMatchObject({ reserved: 2 })
})

it('drops the cancelled units with their line', async () => {
  const { sku, edit } = await reopenPartlyCancelledOrder()
  expect((await edit([[await api.sku(1), 1]])).body).toMatchObject({
    cancelledAmount: '0.00',
    balanceAmount: '10.00',
  })
  expect(await api.stock(sku)).toMatchObject({ reserved: 0 })
})

it.each([3, 4])(
  'keeps the open line of two with one SKU when it alone stays, with %i units',
  async (quantity) => {
    const sku = await api.sku(10)
    const order = await api.confirmed([
      [sku, 2],
      [sku, 3],
    ])
    const { id } = order.items[1]
    await api.ship(order, { items: [{ itemId: id, quantity: 3 }] })
    await api.ok('POST', `/orders/${order.id}/cancel`)
    await api.ok('POST', `/shipments/${(await api.shipments(order))[0].id}/void`)

    const edited = await api.ok('PATCH', `/orders/${order.id}`, {
      items: buildOrder([[sku, quantity]]).items,
    })
    expect(edited.items).toMatchObject([{ id, quantity, cancelledQuantity: 0 }])
    expect(await api.stock(sku)).toMatchObject({ reserved: quantity })
  },
)

it('keeps the total that was paid for an imported line when its SKU is corrected', async () => {
  await api.import('Order,SKU,Quantity,Line total\nTHIRDS,TYPO,30000,10000.00\n', {
    channel: 'THIRDS',
    currency: 'USD',
  })
  const [{ id, items }] = await api.readAll('/orders?channel=THIRDS')
  const corrected = { skuId: await api.sku(30000), quantity: 30000, unitPrice: items[0].unitPrice }
  expect(await api.ok('PATCH', `/orders/${id}`, { items: [corrected] })).toMatchObject({
    totalAmount: '10000.00',
  })
})
