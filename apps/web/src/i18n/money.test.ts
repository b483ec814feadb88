import { expect, it } from 'vitest'
import { formatMoney } from './money.ts'

it.each([
  ['0.001', 'GBP', '£0.001'],
  ['1200', 'JPY', '¥1,200'],
  ['-4.50', 'EUR', '-€4.50'],
  ['99999999999999999.99', 'USD', '$99,999,999,999,999,999.99'],
])('shows %s %s without rounding', (amount, currency, expected) => {
  expect(formatMoney(amount, currency, 'en')).toBe(expected)
})
