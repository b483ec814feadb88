import { expect, it } from 'vitest'
import { getOutstandingAmount, suggestRefund } from './balance.ts'

const order = {
  currency: 'USD',
  totalAmount: '0.30',
  paidAmount: '0.10',
  refundedAmount: '0.00',
  items: [{ id: 'a', unitPrice: '0.1' }],
}

it('suggests the exact outstanding amount', () => {
  expect(getOutstandingAmount(order)).toBe('0.20')
  expect(getOutstandingAmount({ ...order, paidAmount: '0.30' })).toBeNull()
})

it('suggests the price of returned units, but no more than was paid', () => {
  const three = [{ itemId: 'a', quantity: 3 }]
  expect(suggestRefund({ ...order, paidAmount: '0.00' }, three)).toBe('0.30')
  expect(suggestRefund(order, three)).toBe('0.10')
  expect(suggestRefund({ ...order, refundedAmount: '0.10' }, three)).toBeNull()
  expect(suggestRefund(order, [{ itemId: 'a', quantity: NaN }])).toBeNull()
})
