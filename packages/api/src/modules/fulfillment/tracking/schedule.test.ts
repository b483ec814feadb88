import { expect, it } from 'vitest'
import { calculatePollDelay, DAY, DELAYS, isStale, MINUTE } from './schedule.ts'

const ago = (ms: number) => new Date(Date.now() - ms)

it('waits longer after each failure, up to a day', () => {
  const minutes = [0, 1, 2, 3, 4, 5, 6, 900].map(
    (pollFailures) => calculatePollDelay('failed', { createdAt: ago(0), pollFailures }, DELAYS) / MINUTE,
  )
  expect(minutes).toEqual([1, 4, 16, 64, 256, 1024, 1440, 1440])
})

it('asks about an unknown number more often only while it is new', () => {
  const getMinutes = (age: number) =>
    calculatePollDelay('unknown', { createdAt: ago(age), pollFailures: 0 }, DELAYS) / MINUTE
  expect([getMinutes(MINUTE), getMinutes(DAY)]).toEqual([30, 180])
})

it('is stale when a call is overdue, unless the shipment is not polled', () => {
  const up = { downSince: null }
  const overdue = { pollAt: ago(60 * MINUTE), pollFailures: 0, createdAt: ago(DAY) }
  expect(isStale(overdue, up)).toBe(true)
  expect(isStale({ ...overdue, pollAt: ago(MINUTE) }, up)).toBe(false)
  expect(isStale({ ...overdue, createdAt: ago(61 * DAY) }, up)).toBe(false)
  expect(isStale(overdue, undefined)).toBe(false)
})
