import { ADDRESS, buildOrder } from '@waybill/testing/caller'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api } = await startWaybill()

describe('creating an order', () => {
  const documented = (quantity: number, totalAmount: number) => ({
    channel: 'AMAZON',
    customerId: 'CUST001',
    currency: 'USD',
    totalAmount,
    items: [{ skuId: 'SKU001', quantity, unitPrice: 99.99 }],
    shippingAddress: { ...ADDRESS, phone: '+1-555-010-0100', state: 'CA', zipCode: '90001' },
  })

  it('reserves its stock, and rejects the next one that asks for more than is left', async () => {
    await api.sku(7, { skuId: 'SKU001' })
    const created = await api.post('/orders', documented(2, 199.98))
    expect(created.status).toBe(201)
    expect(created.headers.get('location')).toBe(`/api/v1/orders/${created.body.id}`)
    expect(created.body).toMatchObject({
      id: expect.stringMatching(/^ord_/),
      status: 'PENDING',
      holdReason: null,
      externalId: null,
      totalAmount: '199.98',
      shippingAddress: { address2: null, zipCode: '90001' },
      items: [
        {
          skuId: 'SKU001',
          name: 'Product SKU001',
          unitPrice: '99.99',
          lineTotal: '199.98',
          shippedQuantity: 0,
        },
      ],
    })
    expect(await api.trpc.orders.get.query({ id: created.body.id })).toEqual(created.body)

    const rejected = await api.post('/orders', documented(10, 999.9))
    expect(rejected.body).toEqual({
      type: '/api/v1/errors/STOCK_NOT_ENOUGH',
      title: 'Not enough stock',
      status: 422,
      detail: 'SKU001 has 5 available, and the order needs 10.',
      instance: '/api/v1/orders',
      code: 'STOCK_NOT_ENOUGH',
      codeNumber: 200001,
      requestId: rejected.headers.get('request-id'),
      errors: [{ pointer: '#/items/0/quantity', detail: 'Only 5 available.' }],
    })
    expect(await api.stock('SKU001')).toMatchObject({ onHand: 7, reserved: 2, available: 5 })
  })

  it('sells exactly the 10 in stock to 50 buyers at once', async () => {
    const sku = await api.sku(10)
    expect(countByStatus(await times(50, () => api.post('/orders', buildOrder([[sku, 1]]))))).toEqual({
      201: 10,
      422: 40,
    })
    expect(await api.stock(sku)).toMatchObject({ reserved: 10, available: 0 })
  })

  it('serves a burst of 500', async () => {
    const sku = await api.sku(500)
    expect(countByStatus(await times(500, () => api.post('/orders', buildOrder([[sku, 1]]))))).toEqual({
      201: 500,
    })
  }, 180_000)

  it('rejects two lines that together exceed the stock, and reserves none of the other SKU', async () => {
    const [a, b] = [await api.sku(5), await api.sku(5)]
    const { body } = await api.post(
      '/orders',
      buildOrder([
        [b, 1],
        [a, 3],
        [a, 3],
      ]),
    )
    expect(body.detail).toBe(`${a} has 5 available, and the order needs 6.`)
    expect(body.errors.map(({ pointer }) => pointer)).toEqual(['#/items/1/quantity', '#/items/2/quantity'])
    expect((await api.stock(b)).reserved).toBe(0)
  })

  it('never deadlocks on orders for A,B and for B,A, with cancellations between', async () => {
    const [a, b] = [await api.sku(1000), await api.sku(1000)]
    const responses = await times(80, async (index) => {
      const created = await api.post(
        '/orders',
        buildOrder(
          index % 2
            ? [
                [a, 1],
                [b, 1],
              ]
            : [
                [b, 1],
                [a, 1],
              ],
        ),
      )
      return index % 4 < 2 ? created : api.post(`/orders/${created.body.id}/cancel`)
    })
    expect(countByStatus(responses)).toEqual({ 200: 40, 201: 40 })
    expect((await api.stock(a)).reserved).toBe(40)
  })

  it.each([
    ['the last unit', true],
    ['different SKUs', false],
  ])('creates one order from duplicates that arrive at once for %s', async (externalId, same) => {
    const skus = await times(same ? 1 : 8, () => api.sku(1))
    const responses = await times(8, (index) =>
      api.post(
        '/orders',
        buildOrder([[skus[index % skus.length], 1]], { externalId, channel: index % 2 ? 'etsy' : 'ETSY' }),
      ),
    )
    expect(countByStatus(responses)).toEqual({ 201: 1, 409: 7 })
  })

  it('keeps its own copy of names', async () => {
    const sku = await api.sku(1, { name: 'Before' })
    const { id } = await api.order([[sku, 1]])
    await api.ok('PATCH', `/skus/${sku}`, { name: 'After' })
    expect((await api.read(`/orders/${id}`)).items[0].name).toBe('Before')
  })

  it('compares SKUs exactly', async () => {
    await api.sku(1, { skuId: '0017' })
    await api.sku(1, { skuId: '85123A' })
    const { body } = await api.post(
      '/orders',
      buildOrder([
        ['17', 1],
        ['0017', 1],
        ['85123a', 1],
      ]),
    )
    expect(body).toMatchObject({
      code: 'SKU_NOT_FOUND',
      errors: [{ pointer: '#/items/0/skuId' }, { pointer: '#/items/2/skuId' }],
    })
  })

  it('rejects an inactive product', async () => {
    const sku = await api.sku(1)
    await api.ok('PATCH', `/products/${(await api.read(`/skus/${sku}`)).productId}`, { active: false })
    expect((await api.post('/orders', buildOrder([[sku, 1]]))).body.code).toBe('PRODUCT_INACTIVE')
  })

  it('takes 2,000 lines, and names the limit at 2,001', async () => {
    const sku = await api.sku(5000)
    expect((await api.order(Array(2000).fill([sku, 1]))).items).toHaveLength(2000)
    const { body } = await api.post('/orders', buildOrder(Array(2001).fill([sku, 1])))
    expect(body.errors).toEqual([{ pointer: '#/items', detail: 'Must have at most 2,000 entries.' }])
  })

  it('lists every invalid field at once', async () => {
    const { status, body } = await api.post('/orders', {
      channel: 'a b',
      currency: 'XXY',
      note: 'a\0b',
      customerId: '\ud800',
      placedAt: '0000-01-01T00:00:00Z',
      colour: 'red',
      items: [
        { skuId: ' A', quantity: 1.5, unitPrice: '1.00001' },
        { skuId: 'A', quantity: '1', unitPrice: -1 },
      ],
      shippingAddress: { ...ADDRESS, country: 'UK', city: undefined },
    })
    expect(status).toBe(400)
    expect(body.errors.map(({ pointer }) => pointer.slice(2)).sort()).toEqual([
      'channel',
      'colour',
      'currency',
      'customerId',
      'items/0/quantity',
      'items/0/skuId',
      'items/0/unitPrice',
      'items/1/quantity',
      'items/1/unitPrice',
      'note',
      'placedAt',
      'shippingAddress/city',
      'shippingAddress/country',
    ])
  })
})

describe('warehouses', () => {
  const getReserved = async (sku: string) =>
    Object.fromEntries((await api.stock(sku)).warehouses.map(({ code, reserved }) => [code, reserved]))

  it('serves from a stocked one when the first is empty', async () => {
    const [sku, annex] = [await api.sku(0), await api.warehouse(200)]
    await api.count(sku, 5, annex)
    await api.order([[sku, 2]])
    expect(await getReserved(sku)).toEqual({ MAIN: 0, [annex]: 2 })
  })

  it('prefers one that can serve the whole order, and otherwise splits by priority', async () => {
    const [a, b, first] = [await api.sku(10), await api.sku(10), await api.warehouse(1)]
    await api.count(a, 4, first)
    await api.order([
      [a, 2],
      [b, 2],
    ])
    expect(await getReserved(a)).toEqual({ MAIN: 2, [first]: 0 })
    await api.order([[a, 9]])
    expect(await getReserved(a)).toEqual({ MAIN: 7, [first]: 4 })
  })
})

describe('money', async () => {
  const postage = await api.sku(undefined, { tracked: false })

  it.each([
    [3, 0.1, 'USD', '0.10', '0.30'],
    [1, 1.005, 'USD', '1.005', '1.01'],
    [1, '1.234', 'JOD', '1.234', '1.234'],
    [3, '100.5', 'JPY', '100.5', '302'],
    [1, '0.001', 'GBP', '0.001', '0.00'],
    [999_999, '99999999999.9999', 'USD', '99999999999.9999', '99999899999999900.00'],
  ])('%i × %s %s', async (quantity, price, currency, unitPrice, total) => {
    expect(await api.order([[postage, quantity, price]], { currency })).toMatchObject({
      items: [{ unitPrice, lineTotal: total }],
      totalAmount: total,
    })
  })

  it('adds tax unless it is included', async () => {
    const charges = { discountAmount: 5, shippingAmount: '4.5', taxAmount: '2.10' }
    expect((await api.order([[postage, 2]], charges)).totalAmount).toBe('21.60')
    expect(
      (await api.order([[postage, 2]], { ...charges, taxIncluded: true, totalAmount: 19.5 })).totalAmount,
    ).toBe('19.50')
  })

  it.each([
    [{ totalAmount: '10.01' }, 'ORDER_AMOUNT_MISMATCH', '#/totalAmount'],
    [{ totalAmount: 0 }, 'ORDER_AMOUNT_MISMATCH', '#/totalAmount'],
    [{ discountAmount: '10.01' }, 'ORDER_AMOUNT_MISMATCH', '#/discountAmount'],
    [{ currency: 'JPY', shippingAmount: '0.5' }, 'VALIDATION_FAILED', '#/shippingAmount'],
  ])('rejects %j', async (terms, code, pointer) => {
    expect((await api.post('/orders', buildOrder([[postage, 1]], terms))).body).toMatchObject({
      code,
      errors: [{ pointer }],
    })
  })
})

it('returns a new order as a read of it does', async () => {
  const [stocked, short] = [await api.sku(5), await api.sku(0)]
  const more = {
    currency: 'JOD',
    discountAmount: 0.5,
    placedAt: '2026-01-31T09:30:00.1239+02:00',
    onShortage: 'HOLD',
  }
  for (const skuId of [stocked, short]) {
    const created = await api.order(
      [
        [skuId, 2, '01.2340'],
        [stocked, 1, 3],
      ],
      { ...more, taxAmount: '00.10' },
    )
    expect(created).toEqual(await api.read(`/orders/${created.id}`))
  }
})
