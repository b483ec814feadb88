import { expect, it } from 'vitest'
import { parseRate } from './rate.ts'

it.each([
  ['100/60s', { quota: 100, window: 60 }],
  ['5/m', { quota: 5, window: 60 }],
  ['1000/24h', { quota: 1000, window: 86_400 }],
  ['none', null],
  ...['', '100', '0/1s', '1/0s', '1/25h', '-1/1s', '1.5/1s', '1/1d'].map((text) => [text, undefined]),
])('reads the rate %j', (text, expected) => expect(parseRate(text)).toEqual(expected))
