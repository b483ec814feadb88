import { expect, it } from 'vitest'
import { isActionAllowed } from './actions.ts'
import {
  cancelRemainingUnits,
  putOnHold,
  returnUnits,
  shipRemainingUnits,
  shipUnits,
  takeOffHold,
  toState,
  unshipUnits,
} from './status.ts'

const line = {
  id: 'a',
  skuId: 'A',
  quantity: 5,
  shippedQuantity: 0,
  cancelledQuantity: 0,
  returnedQuantity: 0,
}
const confirmed = { ...toState('CONFIRMED'), items: [line] }
const two = new Map([['a', 2]])

it.each([
  ['shipping a part', shipUnits(confirmed, two), 'PARTIALLY_SHIPPED', { shippedQuantity: 2 }],
  ['shipping the rest', shipRemainingUnits(shipUnits(confirmed, two)), 'SHIPPED', { shippedQuantity: 5 }],
  ['cancelling', cancelRemainingUnits(confirmed), 'CANCELLED', { cancelledQuantity: 5 }],
  [
    'cancelling a held order',
    cancelRemainingUnits(putOnHold(confirmed, 'MANUAL')),
    'CANCELLED',
    { cancelledQuantity: 5 },
  ],
  [
    'cancelling the rest',
    cancelRemainingUnits(shipUnits(confirmed, two)),
    'SHIPPED',
    { shippedQuantity: 2, cancelledQuantity: 3 },
  ],
  [
    'voiding after that',
    unshipUnits(cancelRemainingUnits(shipUnits(confirmed, two)), two),
    'CONFIRMED',
    { cancelledQuantity: 3 },
  ],
  [
    'a return',
    returnUnits(shipRemainingUnits(confirmed), two),
    'SHIPPED',
    { shippedQuantity: 5, returnedQuantity: 2 },
  ],
])('has the status that follows from %s', (_name, order, status, quantities) => {
  expect(order).toEqual({ ...toState(status), items: [{ ...line, ...quantities }] })
})

it('goes back to the status that it was first held in', () => {
  expect(takeOffHold(putOnHold(putOnHold(confirmed, 'MANUAL'), 'STOCK_SHORTAGE'))).toEqual(confirmed)
})

it('stays held when its shipment is voided, and can then be edited', () => {
  const held = putOnHold(shipUnits(confirmed, two), 'MANUAL')
  const voided = unshipUnits(held, two)
  expect(voided).toEqual(putOnHold(confirmed, 'MANUAL'))
  expect([held, voided].map((order) => isActionAllowed(order, 'update'))).toEqual([false, true])
})
