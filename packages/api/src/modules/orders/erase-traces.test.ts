import { expect, it } from 'vitest'
import { findBuyerTraces } from './erase-traces.ts'

const findTraces = (address: object, more = {}) =>
  findBuyerTraces({
    id: 'ord_1',
    email: null,
    customerId: null,
    note: null,
    shippingAddress: address,
    ...more,
  })

it.each([
  [{ name: 'Zoë Quill' }, 'zoe_quill (2).csv', true],
  [{ name: 'Zoë Quill' }, 'ZOË\tQUILL', true],
  [{ name: 'Ann Lee' }, 'Joann Lee', false],
  [{ name: 'Ann Lee' }, 'Ann Leeds', false],
  [{ name: 'Li' }, 'Li Wei', false],
  [{ name: '张三' }, '给张三的订单.csv', true],
  [{ name: '张三' }, '张四', false],
  [{ name: '(.*)' }, 'anything', false],
  [{ phone: '+44 7700 900123' }, '07700900123', true],
  [{ phone: '+44 7700 900123' }, '07700900124', false],
  [{ phone: '7' }, '7', false],
  [{ address1: '12 Mill Lane' }, '112 Mill Lane', false],
  [
    { address1: 'The Old Rectory, 12 Upper Church Lane North' },
    '"The Old Rectory, 12 Upper Church Lane No…"',
    true,
  ],
])('finds %j in %j: %s', (address, text, found) => {
  expect(findTraces(address).appearIn(text)).toBe(found)
})

it('finds other values only as a whole, and never short ones', () => {
  const { includeValue } = findTraces({}, { note: 'Ring twice', customerId: '7' })
  expect(['ring twice', 'Ring twice, please', '7', ''].map(includeValue)).toEqual([true, false, false, false])
})
