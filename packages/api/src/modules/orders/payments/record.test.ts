import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
const sku = await api.sku(100)

async function orderOfTen() {
  const { id } = await api.order([[sku, 1, '10']])
  return {
    path: `/orders/${id}`,
    pay: (amount) => api.post(`/orders/${id}/payments`, { amount }),
    refund: (amount) => api.post(`/orders/${id}/refunds`, { amount }),
    status: async () => (await api.read(`/orders/${id}`)).paymentStatus,
  }
}

it('drives paymentStatus from payments and refunds', async () => {
  const { path, pay, refund, status } = await orderOfTen()
  const seen = [await status()]
  for (const step of [() => pay(0.1), () => pay('9.90'), () => refund(4), () => refund(6)]) {
    const { body, headers } = await step()
    expect(await api.read(headers.get('location')!)).toEqual(body)
    seen.push(await status())
  }
  expect(seen).toEqual(['UNPAID', 'PARTIALLY_PAID', 'PAID', 'PARTIALLY_REFUNDED', 'REFUNDED'])
  expect((await api.readAll(`${path}/payments`)).map(({ amount }) => amount)).toEqual([
    '6.00',
    '4.00',
    '9.90',
    '0.10',
  ])
})

it('rejects too much, nothing, and parts of a cent', async () => {
  const { pay, refund } = await orderOfTen()
  const responses = [
    await pay(11),
    await pay(0),
    await pay('1.001'),
    await pay(4),
    await refund(5),
    await pay(6),
    await pay(1),
  ]
  expect(responses.map(({ body }) => body.code)).toEqual([
    'PAYMENT_TOO_LARGE',
    'VALIDATION_FAILED',
    'VALIDATION_FAILED',
    undefined,
    'REFUND_TOO_LARGE',
    undefined,
    'ORDER_ALREADY_PAID',
  ])
})

it('takes one of several full payments at once', async () => {
  const { pay } = await orderOfTen()
  expect(countByStatus(await times(5, () => pay(10)))).toEqual({ 201: 1, 422: 4 })
})

it('follows an edit of the total, keeps the currency, and refunds after a cancellation', async () => {
  const { path, pay, refund, status } = await orderOfTen()
  await pay(10)
  expect((await api.ok('PATCH', path, { shippingAmount: 2 })).paymentStatus).toBe('PARTIALLY_PAID')
  expect((await api.patch(path, { currency: 'EUR' })).body.code).toBe('PAYMENT_CURRENCY_FIXED')
  await api.ok('POST', `${path}/cancel`)
  expect([(await pay(2)).status, (await refund(10)).status, await status()]).toEqual([422, 201, 'REFUNDED'])
})
