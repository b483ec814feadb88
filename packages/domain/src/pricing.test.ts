import fc from 'fast-check'
import { expect, it } from 'vitest'
import { calculateLineTotal, calculateTotals, calculateUnitsValue } from './pricing.ts'

const NO_CHARGES = { discountAmount: '0', shippingAmount: '0', taxAmount: '0', taxIncluded: false }

it('agrees with whole-number arithmetic', () => {
  const line = fc.record({
    tenThousandths: fc.bigInt({ min: 0n, max: 10n ** 15n - 1n }),
    quantity: fc.integer({ min: 1, max: 1_000_000 }),
  })
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 5 }),
      fc.constantFrom(['JPY', 0], ['USD', 2], ['JOD', 3]),
      (lines, [currency, digits]) => {
        const step = 10n ** BigInt(4 - digits)
        const minorUnits = lines.reduce(
          (sum, each) => sum + (each.tenThousandths * BigInt(each.quantity) + step / 2n) / step,
          0n,
        )
        const items = lines.map(({ tenThousandths, quantity }) => ({
          quantity,
          unitPrice: String(tenThousandths)
            .padStart(5, '0')
            .replace(/\d{4}$/, '.$&'),
        }))
        const { totalAmount } = calculateTotals(
          items.map((item) => calculateLineTotal(item, currency)),
          NO_CHARGES,
          currency,
        )
        expect([BigInt(totalAmount.replace('.', '')), totalAmount.split('.')[1]?.length ?? 0]).toEqual([
          minorUnits,
          digits,
        ])
      },
    ),
    { seed: 3, numRuns: 500 },
  )
})

it('rounds a line once, and takes a total that the source gives', () => {
  expect(calculateLineTotal({ quantity: 3, unitPrice: '3.3333' }, 'EUR')).toBe('10.00')
  expect(calculateLineTotal({ quantity: 3, unitPrice: '3.33', lineTotal: '10' }, 'EUR')).toBe('10.00')
})

it.each([
  [false, '111.00'],
  [true, '95.00'],
])('with taxIncluded %s, the total is %s', (taxIncluded, totalAmount) => {
  const charges = { discountAmount: '10', shippingAmount: '5', taxAmount: '16', taxIncluded }
  expect(calculateTotals(['60', '40'], charges, 'EUR')).toEqual({ subtotalAmount: '100.00', totalAmount })
})

it.each([
  ['no charges', {}, '50.00'],
  ['its share of the discount', { discountAmount: '50' }, '25.00'],
  ['its share of the tax', { taxAmount: '19' }, '59.50'],
  ['no tax that is included', { taxAmount: '19', taxIncluded: true }, '50.00'],
  ['no shipping', { shippingAmount: '7' }, '50.00'],
  ['a discount that also covers the shipping', { discountAmount: '105', shippingAmount: '7' }, '0.00'],
])('values one of two units with %s', (_name, charges, value) => {
  const order = { currency: 'USD', subtotalAmount: '100', ...NO_CHARGES, ...charges }
  expect(calculateUnitsValue(order, [{ item: { quantity: 2, lineTotal: '100' }, quantity: 1 }])).toBe(value)
})

it('rounds an exact half up, also when it is a sum of thirds', () => {
  const order = { currency: 'USD', subtotalAmount: '0.06', ...NO_CHARGES, discountAmount: '0.03' }
  const third = { item: { quantity: 3, lineTotal: '0.01' }, quantity: 1 }
  expect(calculateUnitsValue(order, [third, third, third])).toBe('0.01')
})

it('values the units of a free order at nothing', () => {
  const order = { currency: 'JPY', subtotalAmount: '0', ...NO_CHARGES, shippingAmount: '500' }
  expect(calculateUnitsValue(order, [{ item: { quantity: 1, lineTotal: '0' }, quantity: 1 }])).toBe('0')
})
