import { expect, it } from 'vitest'
import { requestIdFrom } from '../index.ts'
import { resolveRequestId } from './request-id.ts'

it.each(['abc-123', '00-4bf92f3577b34da6-00f067aa0ba902b7-01', 'Root=1-67891233', 'x'.repeat(128)])(
  'keeps %s',
  (id) => {
    expect(resolveRequestId(id)).toBe(id)
  },
)

it.each([[undefined], [''], ['a b'], ['a\n'], ['<b>'], ['é'], ['x'.repeat(129)], [['a', 'b']]])(
  'replaces %j',
  (id) => {
    expect(resolveRequestId(id)).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
  },
)

it('never makes the same one twice', () => {
  expect(new Set(Array.from({ length: 100_000 }, () => resolveRequestId(undefined))).size).toBe(100_000)
})

it('is still exported under its released name', () => {
  expect(requestIdFrom('abc-123')).toBe('abc-123')
})
