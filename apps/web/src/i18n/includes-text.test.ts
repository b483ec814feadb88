import { expect, it } from 'vitest'
import { includesText } from './includes-text.ts'

it.each([
  ['Crème brûlée dish', 'CREME b', true],
  ['Özlem', ' özlem', true],
  ['SKU001', 'ＳＫＵ', true],
  ['Mug', 'jug', false],
])('finds in %j the search %j: %s', (text, search, expected) => {
  expect(includesText(text, search)).toBe(expected)
})
