import fc from 'fast-check'
import { expect, it } from 'vitest'
import { digestOf, price } from './pricing.ts'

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
          skuId: 'A',
          name: 'A',
          quantity,
          unitPrice: String(tenThousandths)
            .padStart(5, '0')
            .replace(/\d{4}$/, '.$&'),
        }))
        const { totalAmount } = price(items, { currency })
        expect([BigInt(totalAmount.replace('.', '')), totalAmount.split('.')[1]?.length ?? 0]).toEqual([
          minorUnits,
          digits,
        ])
      },
    ),
    { seed: 3, numRuns: 500 },
  )
})

it('keeps the digest that stored orders have, whatever the order of lines', () => {
  const lines = [
    { skuId: 'A', name: 'A', quantity: 2, unitPrice: '1.5' },
    { skuId: null, name: 'B', quantity: 1, unitPrice: '3' },
  ]
  expect([lines, lines.toReversed()].map((each) => digestOf(price(each, {})))).toEqual([
    'hDCpYB8iQoQQjO1KF9G9lw',
    'hDCpYB8iQoQQjO1KF9G9lw',
  ])
})
