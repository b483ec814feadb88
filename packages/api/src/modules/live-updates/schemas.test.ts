import { expect, it } from 'vitest'
import { decodeChangeSet, encodeChangeSet, mergeChangeSets } from './schemas.ts'

it('gives up the IDs of a topic when there are too many', () => {
  const orders = Array.from({ length: 21 }, (_, index) => `ord_${index}`)
  expect(mergeChangeSets({ stock: ['A'] }, { stock: ['A', 'B'], orders })).toEqual({
    stock: ['A', 'B'],
    orders: 'all',
  })
})

it('encodes any SKU for a header, and gives up IDs that are too long for one', () => {
  const changes = { stock: ['杯子\r\n"%'] }
  expect(encodeChangeSet(changes)).toMatch(/^[!-~]+$/)
  expect(decodeChangeSet(encodeChangeSet(changes))).toEqual(changes)
  expect(decodeChangeSet(encodeChangeSet({ stock: ['杯'.repeat(300)] }))).toEqual({ stock: 'all' })
})

it.each(['', undefined, '%', '{"unknown":"all"}'])('reads %j as a change of anything', (text) => {
  expect(decodeChangeSet(text)).toBeNull()
})
