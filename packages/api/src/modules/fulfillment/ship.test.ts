import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api } = await startWaybill()

const units = (order, ...quantities: number[]) => ({
  items: quantities.flatMap((quantity, line) =>
    quantity ? [{ itemId: order.items[line].id, quantity }] : [],
  ),
})
const levels = async (sku: string) =>
  Object.fromEntries(
    (await api.stock(sku)).warehouses.map(({ code, onHand, reserved }) => [code, `${reserved}/${onHand}`]),
  )
const voidLatest = async (order) => api.post(`/shipments/${(await api.shipments(order))[0].id}/void`)

describe('shipping', () => {
  it('ships the last unit, which this same order reserved', async () => {
    const sku = await api.sku(1)
    const order = await api.confirmed([[sku, 1]])
    expect((await api.ship(order, { trackingNumber: 'FINDME42' })).body).toMatchObject({
      status: 'SHIPPED',
      items: [{ shippedQuantity: 1 }],
    })
    expect(await levels(sku)).toEqual({ MAIN: '0/0' })
    expect((await api.read(`/stock-movements?skuId=${sku}`)).data[0]).toMatchObject({
      kind: 'SHIPMENT',
      quantity: -1,
      orderId: order.id,
    })
    expect((await api.read('/orders?q=findme42&embed=shipments,events')).data).toMatchObject([
      { id: order.id, shipments: [{ warehouse: 'MAIN' }] },
    ])
    expect((await api.ok('POST', `/orders/${order.id}/complete`)).actions.map(({ name }) => name)).toEqual([
      'pay',
      'return',
      'erase',
    ])
    expect((await voidLatest(order)).body.code).toBe('ORDER_STATUS_INVALID')
  })

  it('ships in parts, untracked lines too, and never more than is left', async () => {
    const [sku, wrap] = [await api.sku(5), await api.sku(undefined, { tracked: false })]
    const order = await api.confirmed([
      [sku, 3],
      [wrap, 1],
    ])
    expect((await api.ship(order, units(order, 2))).body.status).toBe('PARTIALLY_SHIPPED')
    expect(await levels(sku)).toEqual({ MAIN: '1/3' })
    const twice = { items: [...units(order, 1).items, ...units(order, 1).items] }
    expect((await api.ship(order, twice)).body).toMatchObject({
      code: 'SHIPMENT_TOO_LARGE',
      errors: [{ pointer: '#/items/1/quantity' }],
    })
    expect((await api.ship(order, { items: [{ itemId: 'itm_none', quantity: 1 }] })).body.code).toBe(
      'ORDER_ITEM_NOT_FOUND',
    )
    expect((await api.patch(`/orders/${order.id}`, { note: 'late' })).status).toBe(422)
    expect((await api.ship(order)).body.status).toBe('SHIPPED')
    expect((await api.shipments(order))[0].items).toMatchObject([
      { quantity: 1, warehouse: 'MAIN' },
      { quantity: 1, warehouse: null },
    ])
  })

  it('rejects an order that is not confirmed', async () => {
    expect((await api.ship(await api.order([[await api.sku(1), 1]]))).body.code).toBe('ORDER_STATUS_INVALID')
  })

  it('ships a split order from each of its warehouses', async () => {
    const [sku, annex] = [await api.sku(2), await api.warehouse(200)]
    await api.count(sku, 3, annex)
    const order = await api.confirmed([[sku, 5]])
    expect((await api.ship(order, { warehouse: annex })).body.detail).toBe(
      `${sku} has 3 available, and the shipment needs 5.`,
    )
    await api.ship(order, { ...units(order, 3), warehouse: annex })
    expect(await levels(sku)).toEqual({ MAIN: '2/2', [annex]: '0/0' })
    await voidLatest(order)
    await api.ship(order)
    expect((await api.shipments(order))[0]).toMatchObject({
      warehouse: null,
      items: [{ skuId: sku }, { skuId: sku }],
    })
  })

  it("ships from another warehouse than the one that reserved, but not another order's units", async () => {
    const [sku, annex] = [await api.sku(2), await api.warehouse(200)]
    await api.count(sku, 2, annex)
    const order = await api.confirmed([[sku, 2]])
    await api.order([[sku, 1]])
    expect((await api.ship(order, { warehouse: annex })).status).toBe(422)
    await api.ship(order, { ...units(order, 1), warehouse: annex })
    expect(await levels(sku)).toEqual({ MAIN: '1/2', [annex]: '1/1' })
  })

  it('leaves an order shipped or cancelled, with stock to match, when both come at once', async () => {
    await times(10, async (index) => {
      const sku = await api.sku(3)
      const order = await api.confirmed([[sku, 2]])
      const steps = [() => api.ship(order), () => api.post(`/orders/${order.id}/cancel`)]
      expect(
        countByStatus(await Promise.all((index % 2 ? steps : steps.toReversed()).map((step) => step()))),
      ).toEqual({ 200: 1, 422: 1 })
      const [status] = await api.statuses(order)
      expect(await levels(sku)).toEqual({ MAIN: { SHIPPED: '0/1', CANCELLED: '0/3' }[status] })
    })
  })

  it('cancels what is left of a partly shipped order, and that stays cancelled after a void', async () => {
    const sku = await api.sku(5)
    const order = await api.confirmed([[sku, 3]])
    await api.ship(order, units(order, 1))
    expect(await api.ok('POST', `/orders/${order.id}/cancel`)).toMatchObject({
      status: 'SHIPPED',
      items: [{ shippedQuantity: 1, cancelledQuantity: 2 }],
    })
    expect(await levels(sku)).toEqual({ MAIN: '0/4' })
    await voidLatest(order)
    expect([await api.statuses(order), await levels(sku)]).toEqual([['CONFIRMED'], { MAIN: '1/5' }])
  })
})

describe('voiding', () => {
  it('brings on hand and the reservation back, once', async () => {
    const sku = await api.sku(5)
    const order = await api.confirmed([[sku, 3]])
    await api.ship(order, units(order, 1))
    await api.ship(order)
    const waiting = await api.order([[sku, 3]], { onShortage: 'HOLD' })
    const responses = await times(4, () => voidLatest(order))
    expect(responses.map(({ body }) => body.code ?? body.status).sort()).toEqual([
      ...Array(3).fill('SHIPMENT_ALREADY_VOIDED'),
      'VOIDED',
    ])
    expect([await api.statuses(order, waiting), await levels(sku)]).toEqual([
      ['PARTIALLY_SHIPPED', 'ON_HOLD'],
      { MAIN: '2/4' },
    ])
  })

  it('holds the order when a SKU has become tracked since, and is short', async () => {
    const sku = await api.sku(undefined, { tracked: false })
    const order = await api.confirmed([[sku, 1]])
    await api.ship(order)
    await api.ok('PATCH', `/skus/${sku}`, { tracked: true })
    await voidLatest(order)
    expect(await api.statuses(order)).toEqual(['ON_HOLD'])
    await api.count(sku, 1)
    expect(await api.statuses(order)).toEqual(['CONFIRMED'])
  })
})

describe('returns', () => {
  const createReturn = (order, quantity: number, more = {}) =>
    api.post(`/orders/${order.id}/returns`, { ...units(order, quantity), restock: true, ...more })

  it('restocks where the units came from, releases a held order and records the refund', async () => {
    const [sku, annex] = [await api.sku(), await api.warehouse(200)]
    await api.count(sku, 3, annex)
    const order = await api.confirmed([[sku, 3]])
    await api.ship(order)
    const waiting = await api.order([[sku, 1]], { onShortage: 'HOLD' })

    await createReturn(order, 1, { restock: false })
    expect(await levels(sku)).toEqual({ [annex]: '0/0' })
    const { body, headers } = await createReturn(order, 1, { refundAmount: 10 })
    expect(await api.read(headers.get('location')!)).toEqual({
      ...body,
      warehouse: annex,
      refundAmount: '10.00',
    })
    expect([await levels(sku), await api.statuses(waiting)]).toEqual([{ [annex]: '1/1' }, ['PENDING']])
    expect(await api.read(`/orders/${order.id}`)).toMatchObject({
      status: 'SHIPPED',
      paymentStatus: 'PARTIALLY_REFUNDED',
      items: [{ returnedQuantity: 2 }],
    })
    expect((await voidLatest(order)).body.code).toBe('SHIPMENT_HAS_RETURNS')

    expect((await createReturn(order, 1, { refundAmount: 21 })).body).toMatchObject({
      code: 'REFUND_TOO_LARGE',
      errors: [{ pointer: '#/refundAmount' }],
    })
    expect(await levels(sku)).toEqual({ [annex]: '1/1' })
  })

  it.each([true, false])(
    'takes one of two returns of the same units at once (restock: %s)',
    async (restock) => {
      const sku = await api.sku(2)
      const order = await api.confirmed([[sku, 2]])
      await api.ship(order)
      expect(countByStatus(await times(2, () => createReturn(order, 2, { restock })))).toEqual({
        201: 1,
        422: 1,
      })
      expect((await api.stock(sku)).onHand).toBe(restock ? 2 : 0)
    },
  )
})

it('sorts a pick list by bin, in numeric order', async () => {
  const skus = await times(3, () => api.sku(5))
  await api.ok('PATCH', `/warehouses/MAIN/stock/${skus[1]}`, { location: 'A-10' })
  await api.ok('PATCH', `/warehouses/MAIN/stock/${skus[2]}`, { location: 'A-2' })
  const order = await api.confirmed(skus.map((sku) => [sku, 2]))
  await api.ship(order, units(order, 0, 1))
  const { picks } = await api.read(`/pick-list?orderIds=${order.id}`)
  expect(picks.map(({ location, quantity }) => [location, quantity])).toEqual([
    ['A-2', 2],
    ['A-10', 1],
    [null, 2],
  ])
  expect((await api.read('/pick-list?warehouse=MAIN')).picks).toEqual(expect.arrayContaining(picks))
})
