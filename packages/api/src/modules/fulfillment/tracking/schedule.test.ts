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

it('is stale when a call is due and the quota is used up, unless the shipment is no longer polled', () => {
  const spent = { downSince: null, quotaSpent: true }
  const due = { pollAt: ago(MINUTE), pollFailures: 0, createdAt: ago(DAY) }
  expect(isStale(due, spent)).toBe(true)
  expect(isStale(due, { ...spent, quotaSpent: false })).toBe(false)
  expect(isStale({ ...due, pollAt: ago(-MINUTE) }, spent)).toBe(false)
  expect(isStale({ ...due, createdAt: ago(61 * DAY) }, spent)).toBe(false)
})
