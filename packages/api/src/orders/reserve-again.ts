import type { Transaction } from '@waybill/db'
import { lockPool, reserve, skuIdsOf } from '../stock/reservations.ts'
import { allot } from './allot.ts'
import { leftToShip, offersOf } from './demand.ts'
import type { LockedOrder } from './lock.ts'
import { itemsOf } from './quantities.ts'
import { heldFor, resumed, type Step } from './timeline.ts'

/** Reserves for a stored order that holds nothing at the moment, and says where it stands then. */
export async function reserveWhatIsLeft(
  tx: Transaction,
  order: LockedOrder,
  onShortage: 'REJECT' | 'HOLD',
): Promise<Pick<Step, 'to' | 'particulars'>> {
  const rows = await itemsOf(tx, order.id)
  const items = rows.map((row) => ({ ...row, quantity: leftToShip(row) }))
  const skuIds = skuIdsOf(items)
  const { allocations, hold } = allot(
    { id: order.id, items, onShortage },
    await lockPool(tx, skuIds),
    await offersOf(tx, skuIds),
  )
  await reserve(tx, allocations)
  return { to: hold ? heldFor(hold.holdReason, order) : resumed(order), particulars: hold ?? {} }
}
