import { expect, it } from 'vitest'
import { BLANK_DRAFT } from '../form/draft.ts'
import { changesOf, clashesOf } from './patch.ts'

const start = {
  ...BLANK_DRAFT,
  note: 'Ring twice',
  items: [{ skuId: 'A', quantity: '1', unitPrice: '2.00' }],
}

it('finds nothing to send in an untouched form', () => {
  expect(changesOf(start, { ...start, holdIfShort: true })).toEqual({})
})

it('sends one part of an address, and null for what was cleared', () => {
  const draft = { ...start, note: ' ', shippingAddress: { ...start.shippingAddress, city: 'York' } }
  expect(changesOf(start, draft)).toEqual({ note: null, shippingAddress: { city: 'York' } })
})

it('sends the lines whole, with what to do about a shortage', () => {
  const draft = { ...start, items: [{ skuId: 'A', quantity: '3', unitPrice: '2.00' }] }
  expect(changesOf(start, draft)).toEqual({
    items: [{ skuId: 'A', quantity: 3, unitPrice: '2.00' }],
    onShortage: 'REJECT',
  })
})

it('sees a clash only where both changed the same thing', () => {
  const mine = { note: 'a', shippingAddress: { city: 'York' } }
  expect(clashesOf(mine, { note: 'b', shippingAddress: { name: 'Ada' } })).toEqual(['note'])
  expect(clashesOf(mine, { shippingAddress: { city: 'Hull' } })).toEqual(['shippingAddress'])
})
