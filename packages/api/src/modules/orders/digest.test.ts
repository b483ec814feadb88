import { expect, it } from 'vitest'
import { calculateDigest } from './digest.ts'
import { priceOrder } from './pricing.ts'

it('keeps the digest that stored orders have, whatever the order of lines', () => {
  const lines = [
    { skuId: 'A', name: 'A', quantity: 2, unitPrice: '1.5' },
    { skuId: null, name: 'B', quantity: 1, unitPrice: '3' },
  ]
  expect([lines, lines.toReversed()].map((each) => calculateDigest(priceOrder(each, {})))).toEqual([
    'hDCpYB8iQoQQjO1KF9G9lw',
    'hDCpYB8iQoQQjO1KF9G9lw',
  ])
})
