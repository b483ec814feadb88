import { expect, it } from 'vitest'
import { getReturnPath, HOME_PATH } from './return-path.ts'

const ORIGIN = 'http://127.0.0.1:3000'

it('keeps a path of this site with its query', () => {
  expect(getReturnPath('/stock/sku?id=A%2FB', ORIGIN)).toBe('/stock/sku?id=A%2FB')
})

it.each([
  null,
  '',
  '//',
  'https://example.com',
  '//example.com',
  '/\\example.com',
  '/\t/example.com',
  '/.//example.com',
  'javascript:1',
])('goes home rather than to %j', (next) => {
  expect(getReturnPath(next, ORIGIN)).toBe(HOME_PATH)
})
