import { expect, it } from 'vitest'
import { parseRetryAfter } from './retry-after.ts'

const NOW = Date.parse('2026-11-06T08:00:00Z')

it.each([
  ['120', 120],
  [['30', '60'], 30],
  ['Fri, 06 Nov 2026 08:10:00 GMT', 600],
  ['Friday, 06-Nov-26 08:10:00 GMT', 600],
  ['Fri Nov  6 08:10:00 2026', 600],
  ['9'.repeat(400), 86_400],
  ['Sat, 06 Nov 2027 08:00:00 GMT', 86_400],
])('reads %s as %i seconds', (header, seconds) => {
  expect(parseRetryAfter(header, NOW)).toBe(seconds)
})

it.each([
  undefined,
  '',
  '0',
  '-5',
  '1.5',
  '1e3',
  'soon 3000',
  'Fri, 06 Nov 2026 07:00:00 GMT',
  'Fri, 99 Nov 2026 09:00:00 GMT',
])('finds no wait in %j', (header) => {
  expect(parseRetryAfter(header, NOW)).toBeUndefined()
})
