import { isEventHandler } from 'h3'
import { expect, it } from 'vitest'
import { markAsEventHandler } from './h3.ts'

it('makes h3 recognize a function as an event handler', () => {
  expect([() => 1, markAsEventHandler(() => 1)].map(isEventHandler)).toEqual([false, true])
})
