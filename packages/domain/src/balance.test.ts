import { expect, it } from 'vitest'
import {
  addCredit,
  addPayment,
  calculateAmountOwed,
  calculateBalance,
  calculateOverpaid,
  calculatePayable,
  calculateRefundable,
  calculateRefundCredit,
  exceedsRefundLimit,
  getPaymentStatus,
  removePayment,
} from './balance.ts'

/** Five units at 10, and 5 for shipping. */
function createOrder({ cancelledQuantity = 0, ...amounts } = {}) {
  return {
    ...{
      currency: 'USD',
      subtotalAmount: '50',
      discountAmount: '0',
      shippingAmount: '5',
      taxAmount: '0',
      taxIncluded: false,
    },
    ...{ totalAmount: '55', paidAmount: '0', refundedAmount: '0', creditAmount: '0', ...amounts },
    items: [{ quantity: 5, lineTotal: '50', cancelledQuantity }],
  }
}

it.each([
  ['nothing paid', {}, '55.00', 'UNPAID'],
  ['a part paid', { paidAmount: '20' }, '35.00', 'PARTIALLY_PAID'],
  ['all paid', { paidAmount: '55' }, '0.00', 'PAID'],
  ['too much paid', { paidAmount: '75' }, '-20.00', 'PAID'],
  ['an overpayment refunded', { paidAmount: '75', refundedAmount: '20' }, '0.00', 'PARTIALLY_REFUNDED'],
  [
    'all refunded as a credit',
    { paidAmount: '55', refundedAmount: '55', creditAmount: '55' },
    '0.00',
    'REFUNDED',
  ],
  ['a refund and no payment', { refundedAmount: '30', creditAmount: '30' }, '0.00', 'PARTIALLY_REFUNDED'],
  ['units cancelled and the rest paid', { cancelledQuantity: 4, paidAmount: '15' }, '0.00', 'PAID'],
  ['all units cancelled', { cancelledQuantity: 5, paidAmount: '55' }, '-55.00', 'PAID'],
  [
    'credits and cancelled units past the total',
    { cancelledQuantity: 4, creditAmount: '40' },
    '0.00',
    'UNPAID',
  ],
])('has the right balance and status with %s', (_name, changes, balance, status) => {
  const order = createOrder(changes)
  expect([calculateBalance(order), getPaymentStatus(order)]).toEqual([balance, status])
})

it('splits the balance into what can be paid and what is owed back', () => {
  const [unpaid, overpaid] = [createOrder(), createOrder({ paidAmount: '60' })]
  expect([calculatePayable(unpaid), calculateOverpaid(unpaid)]).toEqual(['55.00', '0.00'])
  expect([calculatePayable(overpaid), calculateOverpaid(overpaid)]).toEqual(['0.00', '5.00'])
})

it('limits refunds by what was paid or, with no payment, by the total', () => {
  expect(calculateRefundable(createOrder({ paidAmount: '20', refundedAmount: '5' }))).toBe('15.00')
  expect(calculateRefundable(createOrder({ refundedAmount: '5' }))).toBe('50.00')
})

it.each([
  ['3', '0.00'],
  ['5', '0.00'],
  ['12', '7.00'],
])('of a refund of %s with 5 overpaid, %s is a credit', (amount, credit) => {
  expect(calculateRefundCredit(createOrder({ paidAmount: '60' }), amount)).toBe(credit)
})

it('takes back exactly what a record added', () => {
  const order = addCredit(createOrder({ paidAmount: '55' }), '10')
  const refund = { kind: 'REFUND', amount: '12', creditAmount: '2' }
  expect(calculateAmountOwed(addPayment(order, refund))).toBe('43.00')
  expect(removePayment(addPayment(order, refund), refund)).toEqual(order)
})

it('lets an order that is past the refund limit change, but go no further', () => {
  const stored = createOrder({ paidAmount: '10', refundedAmount: '30' })
  const isExceeded = (paidAmount: string) => exceedsRefundLimit(stored, { ...stored, paidAmount })
  expect(['5', '10', '20', '0'].map(isExceeded)).toEqual([true, false, false, false])
})
