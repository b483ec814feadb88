import type { Return, Transaction } from '@waybill/db'
import type { WriteContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { offersOf } from '../orders/demand.ts'
import { releaseWhatFits } from '../orders/holds.ts'
import { lockFor } from '../orders/lock.ts'
import { addToItems, itemsOf, type Portion, portionsOf, unitsOf } from '../orders/quantities.ts'
import { takeSteps } from '../orders/timeline.ts'
import { recordPayment } from '../payments/record.ts'
import type { MovedLine } from '../shipments/schemas.ts'
import { enterAlone } from '../stock/gate.ts'
import { bringIn } from '../stock/move.ts'
import { skuIdsOf } from '../stock/reservations.ts'
import { readWarehouse } from '../warehouses/read.ts'
import type { NewReturn } from './inputs.ts'

export async function takeReturn(ctx: WriteContext, input: NewReturn): Promise<Return> {
  const { tx } = ctx
  const { id: orderId, restock, refundAmount, reason } = input
  if (restock) await enterAlone(tx)
  const order = await lockFor(ctx, 'return', input)
  if (input.warehouse) await readWarehouse(tx, input.warehouse, 'warehouse')
  const portions = portionsOf(
    await itemsOf(tx, orderId),
    input.items,
    (item) => item.shippedQuantity - item.returnedQuantity,
    (facts) => refusal('RETURN_TOO_LARGE', facts),
  )

  const lines = await linesOf(tx, input, portions)
  await addToItems(
    tx,
    lines.map(({ itemId, quantity }) => ({ itemId, returned: quantity })),
  )
  await bringIn(ctx, 'RETURN', orderId, lines)
  const returnId = newId('ret')
  await takeSteps(ctx, [
    {
      order,
      type: 'order.returned',
      to: order,
      particulars: { returnId, units: unitsOf(lines), reason: reason || undefined },
    },
  ])
  if (refundAmount && /[1-9]/.test(refundAmount)) {
    await recordPayment(
      ctx,
      'REFUND',
      { id: orderId, amount: refundAmount, reference: returnId },
      'refundAmount',
    )
  }
  if (restock) await releaseWhatFits(ctx, skuIdsOf(lines))
  return tx.return.create({ data: { id: returnId, orderId, items: lines, restock, refundAmount, reason } })
}

async function linesOf(
  tx: Transaction,
  input: NewReturn,
  portions: readonly Portion[],
): Promise<MovedLine[]> {
  const offers = await offersOf(tx, skuIdsOf(portions.map(({ item }) => item)))
  const shipments = await tx.shipment.findMany({
    where: { orderId: input.id, voidedAt: null },
    orderBy: { id: 'asc' },
  })
  const cameFrom = new Map(
    shipments.flatMap(({ items }) => items as MovedLine[]).map((line) => [line.itemId, line.warehouse]),
  )
  // An order that was imported as shipped has no shipment to say where it came from.
  const first = await tx.warehouse.findFirst({ orderBy: [{ priority: 'asc' }, { createdAt: 'asc' }] })

  return portions.map(({ item: { id: itemId, skuId, name }, quantity }) => {
    const line = { itemId, skuId, name, quantity, warehouse: null }
    if (!input.restock || !offers.get(skuId ?? '')?.tracked) return line
    const warehouse = input.warehouse ?? cameFrom.get(itemId) ?? first?.code
    if (warehouse === undefined) throw refusal('WAREHOUSE_NOT_FOUND', 'MAIN').at(['warehouse'])
    return { ...line, warehouse }
  })
}
