import { buildOrder } from '@waybill/testing/caller'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { api, client } = await startWaybill()
const sku = await api.sku(10_000)

async function createOrder(quantity: number, unitPrice: string, more = {}) {
  const order = await api.confirmed([[sku, quantity, unitPrice]], more)
  const path = `/orders/${order.id}`
  const units = (count: number) => [{ itemId: order.items[0].id, quantity: count }]
  return {
    ...order,
    path,
    read: () => api.read(path),
    pay: (amount: string) => api.post(`${path}/payments`, { amount }),
    refund: (amount: string) => api.post(`${path}/refunds`, { amount }),
    void: ({ body }) => api.post(`${path}/payments/${body.id}/void`),
    editPrice: (price: string) => api.patch(path, { items: buildOrder([[sku, quantity, price]]).items }),
    ship: (count = quantity) => api.ship(order, { items: units(count) }),
    cancel: () => api.post(`${path}/cancel`),
    return: (count: number, money = {}) =>
      api.post(`${path}/returns`, { items: units(count), restock: true, ...money }),
  }
}

const listActions = (order) => order.actions.map(({ name }) => name)
const failedWith = (code: string, status = 422) => ({ status, body: { code } })

describe('the balance', () => {
  it('is below zero after an edit of a paid order, and can be paid again after a refund and an edit back', async () => {
    const order = await createOrder(1, '50')
    await order.pay('50')
    expect((await order.editPrice('30')).body).toMatchObject({
      balanceAmount: '-20.00',
      paymentStatus: 'PAID',
    })

    expect((await order.refund('20')).body.creditAmount).toBe('0.00')
    const { body } = await order.editPrice('50')
    expect(body).toMatchObject({ balanceAmount: '20.00', paymentStatus: 'PARTIALLY_REFUNDED' })
    expect(listActions(body)).toContain('pay')

    expect(await order.pay('20.01')).toMatchObject(failedWith('PAYMENT_TOO_LARGE'))
    expect((await order.pay('20')).status).toBe(201)
    expect(await order.read()).toMatchObject({ balanceAmount: '0.00', paidAmount: '70.00' })
  })

  it('stays 0 after a refund of a paid order, which is a credit', async () => {
    const order = await createOrder(1, '50')
    await order.pay('50')
    expect((await order.refund('5')).body.creditAmount).toBe('5.00')
    expect(await order.read()).toMatchObject({
      balanceAmount: '0.00',
      creditAmount: '5.00',
      totalAmount: '50.00',
    })
    expect(await order.pay('5')).toMatchObject(failedWith('ORDER_ALREADY_PAID'))
  })

  it('is 0 after a refund with no payment on record', async () => {
    const order = await createOrder(1, '100')
    await order.refund('30')
    expect(await order.pay('10')).toMatchObject(failedWith('ORDER_ALREADY_PAID'))
    expect(await order.read()).toMatchObject({ balanceAmount: '0.00', paymentStatus: 'PARTIALLY_REFUNDED' })
  })

  it('leaves out cancelled units', async () => {
    const order = await createOrder(3, '10')
    await order.ship(1)
    await order.cancel()
    await order.pay('10')
    expect(await order.read()).toMatchObject({
      totalAmount: '30.00',
      cancelledAmount: '20.00',
      paymentStatus: 'PAID',
      balanceAmount: '0.00',
    })
  })

  it('becomes paid when the unpaid rest is cancelled, and keeps the shipping owed', async () => {
    const order = await createOrder(2, '50', { discountAmount: '10', taxAmount: '18', shippingAmount: '5' })
    await order.pay('59')
    await order.ship(1)
    expect((await order.cancel()).body).toMatchObject({
      cancelledAmount: '54.00',
      balanceAmount: '0.00',
      paymentStatus: 'PAID',
    })
    expect(await api.readAll('/orders?paymentStatus=PAID')).toContainEqual(
      expect.objectContaining({ id: order.id }),
    )
  })

  it('owes everything back, shipping too, when the whole order is cancelled', async () => {
    const order = await createOrder(1, '50', { shippingAmount: '5' })
    await order.pay('55')
    expect((await order.cancel()).body.balanceAmount).toBe('-55.00')
    await order.refund('55')
    expect(await order.read()).toMatchObject({ balanceAmount: '0.00', paymentStatus: 'REFUNDED' })
  })
})

describe('an edit', () => {
  it('cannot take the total below the refunds when no payment is on record', async () => {
    const order = await createOrder(1, '30')
    await order.refund('25')
    expect(await order.editPrice('10')).toMatchObject({
      status: 422,
      body: { code: 'REFUND_TOO_LARGE', detail: expect.stringMatching(/25\.00 USD.*10\.00 USD/) },
    })
    expect(await order.read()).toMatchObject({ totalAmount: '30.00' })
    expect((await order.editPrice('25')).body.paymentStatus).toBe('REFUNDED')
  })
})

describe("a return's credit", () => {
  it('lowers what is owed, with no money moving', async () => {
    const order = await createOrder(5, '10')
    await order.ship()
    expect((await order.return(3, { creditAmount: '30' })).body).toMatchObject({
      creditAmount: '30.00',
      refundAmount: null,
    })
    await order.pay('20')
    expect(await order.read()).toMatchObject({
      paymentStatus: 'PAID',
      balanceAmount: '0.00',
      refundedAmount: '0.00',
    })
  })

  it('applies before the refund, which then gives back an overpayment', async () => {
    const order = await createOrder(5, '10')
    await order.pay('40')
    await order.ship()
    await order.return(3, { creditAmount: '30', refundAmount: '20' })
    expect(await order.read()).toMatchObject({
      balanceAmount: '0.00',
      creditAmount: '30.00',
      refundedAmount: '20.00',
    })
  })

  it.each([
    ['50.01', 422, 'CREDIT_TOO_LARGE'],
    ['0.001', 400, 'VALIDATION_FAILED'],
    ['-1', 400, 'VALIDATION_FAILED'],
  ])('of %s is a %i at its field, and nothing comes back', async (creditAmount, status, code) => {
    const order = await createOrder(5, '10')
    await order.ship()
    const before = await Promise.all([order.read(), api.stock(sku)])
    expect(await order.return(1, { creditAmount })).toMatchObject({
      status,
      body: { code, errors: [{ pointer: '#/creditAmount' }] },
    })
    expect(await Promise.all([order.read(), api.stock(sku)])).toEqual(before)
  })
})

describe('voiding', () => {
  it('undoes a payment, which stays listed', async () => {
    const order = await createOrder(1, '50')
    const payment = await order.pay('50')
    expect(await order.void(payment)).toMatchObject({
      status: 200,
      body: { id: order.id, paymentStatus: 'UNPAID', balanceAmount: '50.00', paidAmount: '0.00' },
    })
    expect(await api.readAll(`${order.path}/payments`)).toMatchObject([
      { amount: '50.00', voidedAt: expect.any(String) },
    ])
    expect((await api.readAll(`${order.path}/events`))[0]).toMatchObject({
      type: 'payment.voided',
      data: { paymentId: payment.body.id, amount: '50.00' },
    })
  })

  it("takes back a refund's credit, and leaves another refund's", async () => {
    const order = await createOrder(1, '50')
    await order.pay('50')
    await order.editPrice('30')
    const ofOverpayment = await order.refund('20')
    const goodwill = await order.refund('5')
    expect((await order.void(ofOverpayment)).body).toMatchObject({
      creditAmount: '5.00',
      balanceAmount: '-20.00',
    })
    expect((await order.void(goodwill)).body).toMatchObject({
      creditAmount: '0.00',
      balanceAmount: '-20.00',
      paymentStatus: 'PAID',
    })
  })

  it('cannot leave more refunded than was paid', async () => {
    const order = await createOrder(1, '50')
    await order.pay('30')
    const second = await order.pay('20')
    await order.refund('40')
    expect(await order.void(second)).toMatchObject(failedWith('REFUND_TOO_LARGE'))
  })

  it('counts once when it is asked for many times at once', async () => {
    const order = await createOrder(1, '50')
    await order.pay('20')
    const payment = await order.pay('30')
    expect(countByStatus(await times(8, () => order.void(payment)))).toEqual({ 200: 1, 422: 7 })
    expect(await order.void(payment)).toMatchObject(failedWith('PAYMENT_ALREADY_VOIDED'))
    expect(await order.read()).toMatchObject({ paidAmount: '20.00' })
  })

  it("finds no payment of another order, or in another caller's channel", async () => {
    const [order, other] = await times(2, () => createOrder(1, '50'))
    const payment = await order.pay('50')
    expect(await other.void(payment)).toMatchObject(failedWith('PAYMENT_NOT_FOUND', 404))
    const bound = await client(['*'], { channel: 'ELSEWHERE' })
    expect(await bound.post(`${order.path}/payments/${payment.body.id}/void`)).toMatchObject(
      failedWith('ORDER_NOT_FOUND', 404),
    )
  })

  it('lets the order change its currency, while the voided payment keeps its own', async () => {
    const order = await createOrder(1, '50')
    await order.void(await order.pay('49.99'))
    expect((await api.patch(order.path, { currency: 'JPY' })).body.balanceAmount).toBe('50')
    expect(await api.readAll(`${order.path}/payments`)).toMatchObject([{ amount: '49.99', currency: 'USD' }])
  })
})
