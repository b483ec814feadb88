import { countSequentialRoundTrips } from '@waybill/scenarios'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { assignLanes, computeTicks, formatRequestLabel } from './waterfall-layout.ts'

const span = fc
  .tuple(fc.nat(100), fc.integer({ min: 1, max: 50 }))
  .map(([at, length]) => ({ startedAt: at, endedAt: at + length }))

it('ends the axis past the longest run, with few ticks', () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 30_000, noNaN: true }), (longest) => {
      const ticks = computeTicks(longest)
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(longest)
      expect(ticks.length).toBeLessThanOrEqual(6)
    }),
    { seed: 1 },
  )
})

it('never draws one bar over another', () => {
  fc.assert(
    fc.property(fc.array(span), (spans) => {
      const lanes = assignLanes(spans)
      for (const lane of new Set(lanes)) {
        const bars = spans.filter((_, index) => lanes[index] === lane)
        expect(countSequentialRoundTrips(bars)).toBe(bars.length)
      }
    }),
    { seed: 1 },
  )
})

it.each([
  ['/api/trpc/orders.get,shipments.listOfOrder?batch=1', 'orders.get, shipments.listOfOrder'],
  ['/api/v1/orders/ord_01kg9w/shipments', '/orders/…/shipments'],
  ['/api/graphql', '/graphql'],
])('labels %s', (target, subject) => {
  expect(formatRequestLabel({ target })).toBe(subject)
})
