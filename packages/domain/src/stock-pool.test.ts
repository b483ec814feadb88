import fc from 'fast-check'
import { expect, it } from 'vitest'
import { StockPool } from './stock-pool.ts'

const [SKUS, WAREHOUSES] = [
  ['A', 'B', 'C'],
  ['FIRST', 'SECOND', 'THIRD'],
]
const total = (entries, skuId) =>
  entries.filter((each) => each.skuId === skuId).reduce((sum, each) => sum + each.quantity, 0)

it('serves exactly what fits, from the first warehouse that has it all when there is one', () => {
  const levels = fc.array(fc.nat(6), { minLength: 9, maxLength: 9 })
  const lines = fc.array(
    fc.record({ skuId: fc.constantFrom(...SKUS), quantity: fc.integer({ min: 1, max: 5 }) }),
    { minLength: 1, maxLength: 4 },
  )
  fc.assert(
    fc.property(levels, lines, (available, wanted) => {
      const supplies = WAREHOUSES.flatMap((warehouse, w) =>
        SKUS.map((skuId, s) => ({ skuId, warehouse, quantity: available[w * 3 + s] })),
      )
      const demands = wanted.map((line, index) => ({ ...line, orderId: 'order', itemId: String(index) }))
      const fits = (from) => SKUS.every((skuId) => total(from, skuId) >= total(demands, skuId))
      const inWarehouse = (entries, code) => entries.filter(({ warehouse }) => warehouse === code)
      const pool = new StockPool(supplies)

      expect(pool.findShortages(demands).length === 0).toBe(fits(supplies))
      if (!fits(supplies)) return
      const taken = pool.take(demands)
      for (const skuId of SKUS) expect(total(taken, skuId)).toBe(total(demands, skuId))
      for (const supply of supplies)
        expect(total(inWarehouse(taken, supply.warehouse), supply.skuId)).toBeLessThanOrEqual(supply.quantity)
      const single = WAREHOUSES.find((code) => fits(inWarehouse(supplies, code)))
      if (single) expect(inWarehouse(taken, single)).toEqual(taken)
    }),
    { seed: 11, numRuns: 500 },
  )
})
