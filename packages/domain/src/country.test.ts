import { expect, it } from 'vitest'
import { getCountryCodes, parseCountry } from './country.ts'

it.each([
  ['US', 'US'],
  ['usa', 'US'],
  ['United States', 'US'],
  ['美国', 'US'],
  ['DEU', 'DE'],
  ['UK', 'GB'],
  ["Cote d'Ivoire", 'CI'],
  ['EU', undefined],
  ['', undefined],
])('reads %j as %s', (text, code) => {
  expect(parseCountry(text)).toBe(code)
})

it('reads each code as itself', () => {
  expect([...getCountryCodes()].filter((code) => parseCountry(code) !== code)).toEqual([])
})
