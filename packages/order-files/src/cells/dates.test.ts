import { TZDate } from '@date-fns/tz'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readDate } from './dates.ts'

it('reads a time on the wall as its zone has it, also around a change of clocks', () => {
  const zones = fc.constantFrom(
    'Europe/London',
    'America/Los_Angeles',
    'Australia/Lord_Howe',
    'Pacific/Apia',
    'Asia/Kathmandu',
  )
  const within = (min: number, max: number) => fc.integer({ min, max })
  const parts = fc.tuple(
    within(2009, 2027),
    fc.constantFrom(2, 3, 9, 10, 11),
    within(1, 30),
    within(0, 23),
    within(10, 59),
  )
  fc.assert(
    fc.property(zones, parts, (zone, [year, month, day, hour, minute]) => {
      const expected = new Date(+new TZDate(year, month, day, hour, minute, zone)).toISOString()
      expect(readDate(`${year}-${month + 1}-${day} ${hour}:${minute}`, 'DMY', zone)).toBe(expected)
    }),
    { seed: 1, numRuns: 3000 },
  )
})
