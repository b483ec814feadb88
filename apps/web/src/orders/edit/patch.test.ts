import { expect, it } from 'vitest'
import { EMPTY_DRAFT } from '../form/draft.ts'
import { diffDrafts } from './patch.ts'

const start = {
  ...EMPTY_DRAFT,
  note: 'Ring twice',
  items: [{ skuId: 'A', quantity: '1', unitPrice: '2.00' }],
}

it('finds nothing to send in an untouched form', () => {
  expect(diffDrafts(start, { ...start, holdIfShort: true })).toEqual({})
})

it('sends one part of an address, and null for what was cleared', () => {
  const draft = { ...start, note: ' ', shippingAddress: { ...start.shippingAddress, city: 'York' } }
  expect(diffDrafts(start, draft)).toEqual({ note: null, shippingAddress: { city: 'York' } })
})

it('sends all lines, with the shortage policy', () => {
  const draft = { ...start, items: [{ skuId: 'A', quantity: '3', unitPrice: '2.00' }] }
  expect(diffDrafts(start, draft)).toEqual({
    items: [{ skuId: 'A', quantity: 3, unitPrice: '2.00' }],
    onShortage: 'REJECT',
  })
})
