import { expect, it } from 'vitest'
import { outstanding, refundFor } from './balance.ts'

const order = {
  currency: 'USD',
  totalAmount: '0.30',
  paidAmount: '0.10',
  refundedAmount: '0.00',
  items: [{ id: 'a', unitPrice: '0.1' }],
}

it('offers what is outstanding, exactly', () => {
  expect(outstanding(order)).toBe('0.20')
  expect(outstanding({ ...order, paidAmount: '0.30' })).toBeNull()
})

it('offers the price of returned units, but no more than was paid', () => {
  const three = [{ itemId: 'a', quantity: 3 }]
  expect(refundFor({ ...order, paidAmount: '0.00' }, three)).toBe('0.30')
  expect(refundFor(order, three)).toBe('0.10')
  expect(refundFor({ ...order, refundedAmount: '0.10' }, three)).toBeNull()
  expect(refundFor(order, [{ itemId: 'a', quantity: NaN }])).toBeNull()
})
