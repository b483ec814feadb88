import { expect, it } from 'vitest'
import { computeDraftAmounts, EMPTY_DRAFT } from './draft.ts'

const items = [
  { skuId: 'A', quantity: '3', unitPrice: '0.1' },
  { skuId: 'B', quantity: '1', unitPrice: '1.005' },
]

it('adds amounts exactly, rounding each line half up', () => {
  const draft = { ...EMPTY_DRAFT, items, discountAmount: '0.11', shippingAmount: '2', taxAmount: '0.5' }
  expect(computeDraftAmounts(draft)).toMatchObject({ subtotalAmount: '1.31', totalAmount: '3.70' })
  expect(computeDraftAmounts({ ...draft, taxIncluded: true }).totalAmount).toBe('3.20')
})

it('counts incomplete input as zero', () => {
  const halfTyped = { skuId: 'C', quantity: '', unitPrice: '4.' }
  expect(
    computeDraftAmounts({ ...EMPTY_DRAFT, items: [...items, halfTyped], taxAmount: '-' }).totalAmount,
  ).toBe('1.31')
})
