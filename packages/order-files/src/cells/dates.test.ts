import { TZDate } from '@date-fns/tz'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseDate } from './dates.ts'

it('parses a local time in its zone, including around daylight saving changes', () => {
  const zones = fc.constantFrom(
    'Europe/London',
    'America/Los_Angeles',
    'Australia/Lord_Howe',
    'Pacific/Apia',
    'Asia/Kathmandu',
  )
  const integerBetween = (min: number, max: number) => fc.integer({ min, max })
  const parts = fc.tuple(
    integerBetween(2009, 2027),
    fc.constantFrom(2, 3, 9, 10, 11),
    integerBetween(1, 30),
    integerBetween(0, 23),
    integerBetween(10, 59),
  )
  fc.assert(
    fc.property(zones, parts, (zone, [year, month, day, hour, minute]) => {
      const expected = new Date(+new TZDate(year, month, day, hour, minute, zone)).toISOString()
      expect(parseDate(`${year}-${month + 1}-${day} ${hour}:${minute}`, 'DMY', zone)).toBe(expected)
    }),
    { seed: 1, numRuns: 3000 },
  )
})
