import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { allocateOrder, allocateReturn, allocateShipment } from './allocation.ts'
import { sumQuantitiesBy } from './quantities.ts'
import { StockPool } from './stock-pool.ts'

const skus = new Map([
  ['A', { tracked: true }],
  ['POSTAGE', { tracked: false }],
])
const createPool = (east: number, main: number) =>
  new StockPool([
    { skuId: 'A', warehouse: 'EAST', quantity: east },
    { skuId: 'A', warehouse: 'MAIN', quantity: main },
  ])
const units = (warehouse: string | null, quantity: number) => ({ warehouse, quantity })

describe('allocateOrder', () => {
  const allocate = (...items) =>
    allocateOrder(
      { id: 'order', items: items.map((item, index) => ({ id: String(index), ...item })) },
      createPool(2, 0),
      skus,
    )

  it('takes only what is left to ship of tracked SKUs', () => {
    const line = { skuId: 'A', quantity: 5, shippedQuantity: 1, cancelledQuantity: 2 }
    expect(allocate(line, { skuId: 'POSTAGE', quantity: 9 }).allocations).toMatchObject([units('EAST', 2)])
  })

  it('takes nothing when lines of one SKU are short together', () => {
    expect(allocate({ skuId: 'A', quantity: 2 }, { skuId: 'A', quantity: 1 })).toEqual({
      allocations: [],
      hold: { holdReason: 'STOCK_SHORTAGE', shortages: [{ skuId: 'A', needed: 3, available: 2 }] },
    })
  })

  it.each([
    [{}, 'SKU_MISSING'],
    [{ shippedQuantity: 1 }, undefined],
    [{ cancelledQuantity: 1 }, undefined],
  ])(
    'holds an order for a line without a SKU only while it is left to ship: %o',
    (quantities, holdReason) => {
      expect(
        allocate({ skuId: null, quantity: 1, ...quantities }, { skuId: 'A', quantity: 1 }).hold?.holdReason,
      ).toBe(holdReason)
    },
  )
})

describe('allocateShipment', () => {
  const reserved = [{ orderId: 'order', itemId: 'a', skuId: 'A', ...units('EAST', 3) }]
  const ship = (available: number, warehouse?: string) =>
    allocateShipment(createPool(0, available), reserved, new Map([['a', 2]]), warehouse)

  it('ships from where the units are reserved, and keeps the rest there', () => {
    expect(ship(9)).toMatchObject({ shipped: [units('EAST', 2)], kept: [units('EAST', 1)] })
  })

  it('ships from another warehouse that has the units, and not from one that is short', () => {
    expect(ship(2, 'MAIN')).toMatchObject({ shipped: [units('MAIN', 2)], kept: [units('EAST', 1)] })
    expect(ship(1, 'MAIN')).toEqual({ shortage: { skuId: 'A', needed: 2, available: 1 } })
  })
})

describe('allocateReturn', () => {
  const shipped = [units('EAST', 2), units('MAIN', 2)]

  it.each([
    [3, [], [units('MAIN', 2), units('EAST', 1)]],
    [2, [units('EAST', 2)], [units('MAIN', 2)]],
    [2, [units(null, 1)], [units('MAIN', 1), units('EAST', 1)]],
    [2, [units('RETURNS', 2)], [units('EAST', 2)]],
    [5, [], [units('MAIN', 2), units('EAST', 2), units(null, 1)]],
  ])('sends %i back after the returns %j', (quantity, returned, expected) => {
    expect(allocateReturn(quantity, shipped, returned)).toEqual(expected)
  })

  it('gives each warehouse what it sent, however the units come back', () => {
    const parcel = fc.record({
      warehouse: fc.constantFrom('EAST', 'MAIN', 'WEST'),
      quantity: fc.integer({ min: 1, max: 4 }),
    })
    const sumByWarehouse = (entries) =>
      Object.fromEntries(sumQuantitiesBy(entries, ({ warehouse }) => warehouse))
    fc.assert(
      fc.property(
        fc.array(parcel, { minLength: 1, maxLength: 5 }),
        fc.infiniteStream(fc.integer({ min: 1, max: 5 })),
        (parcels, sizes) => {
          const returned = []
          for (let left = parcels.reduce((sum, { quantity }) => sum + quantity, 0); left > 0;) {
            const quantity = Math.min(left, sizes.next().value)
            returned.push(...allocateReturn(quantity, parcels, returned))
            left -= quantity
          }
          expect(sumByWarehouse(returned)).toEqual(sumByWarehouse(parcels))
        },
      ),
      { seed: 5, numRuns: 200 },
    )
  })
})
