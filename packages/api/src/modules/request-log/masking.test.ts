import fc from 'fast-check'
import { expect, it } from 'vitest'
import { maskBody } from './masking.ts'

it('keeps IDs, codes and amounts, and masks all else, misspelt fields too', () => {
  const body = {
    channel: 'WEB',
    customerId: 'buyer@example.com',
    items: [{ skuId: 'A', quantity: 2, unitPrice: '1.50' }],
    shippingAddress: {
      name: 'Sample Buyer',
      phone: 5550100,
      country: 'US',
      adress1: '1 Sample St',
      state: null,
    },
  }
  expect(maskBody(body)).toEqual({
    ...body,
    customerId: '***',
    shippingAddress: { name: '***', phone: '***', country: 'US', adress1: '***', state: null },
  })
})

it('removes a key that was put where it does not belong', () => {
  const key = `wbk_${'a'.repeat(64)}`
  expect(maskBody({ id: key, [key]: true, externalId: 'x'.repeat(94) + ' ' + key })).toEqual({
    id: '***',
    '***': true,
    externalId: `${'x'.repeat(94)} ***`,
  })
})

it('gives a small value that PostgreSQL takes, for any body', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\0', '\ud83d', '😀'), maxLength: 300, size: 'max' })
  const bodies = fc.anything({
    key: fc.oneof(text, fc.constant('id')),
    values: [text, fc.double()],
    maxDepth: 8,
  })
  fc.assert(
    fc.property(bodies, (body) => !/\\u(0000|d[89a-f])/.test(JSON.stringify(maskBody(body)))),
    { seed: 1 },
  )
  const large = { data: Array(100).fill({ items: Array(2000).fill({ skuId: 'A'.repeat(5000) }) }) }
  expect(JSON.stringify(maskBody(large)).length).toBeLessThan(5000)
})
