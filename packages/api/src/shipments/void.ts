import { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { demandsOf, offersOf } from '../orders/demand.ts'
import { holdForShortage, releaseWhatFits } from '../orders/holds.ts'
import { lockFor } from '../orders/lock.ts'
import { addToItems, itemsOf, unitsOf } from '../orders/quantities.ts'
import { standing, takeSteps } from '../orders/timeline.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { bringIn } from '../stock/move.ts'
import { lockPool, reserve, skuIdsOf } from '../stock/reservations.ts'
import { shipmentReference } from './inputs.ts'
import { presentShipment } from './present.ts'
import { findShipment } from './read.ts'
import { type MovedLine, shipment } from './schemas.ts'

export const voidShipment = procedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/shipments/{id}/void',
      tags: ['Fulfilment'],
      summary: 'Void a shipment that did not leave',
      description:
        'Its units come back into stock and are reserved for the order again, and the order steps back.',
      errors: [
        'SHIPMENT_NOT_FOUND',
        'SHIPMENT_ALREADY_VOIDED',
        'SHIPMENT_HAS_RETURNS',
        'ORDER_STATUS_INVALID',
        'STOCK_TOO_LARGE',
      ],
    },
  })
  .input(z.strictObject({ id: shipmentReference }))
  .output(shipment)
  .mutation(async ({ ctx, input }) => {
    await takeBack(ctx, input.id)
    return presentShipment(await findShipment(ctx, input.id))
  })

async function takeBack(ctx: WriteContext, shipmentId: string): Promise<void> {
  const { tx } = ctx
  await enterAlone(tx)
  const { orderId, voidedAt, items: stored } = await findShipment(ctx, shipmentId)
  if (voidedAt) throw refusal('SHIPMENT_ALREADY_VOIDED')
  const order = await lockFor(ctx, 'void', { id: orderId })
  const lines = stored as MovedLine[]

  const voided = new Map<string, number>()
  for (const { itemId, quantity } of lines) voided.set(itemId, (voided.get(itemId) ?? 0) + quantity)
  const items = (await itemsOf(tx, orderId)).map((item) => ({
    ...item,
    stillShipped: item.shippedQuantity - (voided.get(item.id) ?? 0),
  }))
  const returned = items.find((item) => item.stillShipped < item.returnedQuantity)
  if (returned) throw refusal('SHIPMENT_HAS_RETURNS', returned.skuId ?? returned.name)

  await tx.shipment.update({ where: { id: shipmentId }, data: { voidedAt: new Date(), pollAt: null } })
  await addToItems(
    tx,
    lines.map(({ itemId, quantity }) => ({ itemId, shipped: -quantity })),
  )
  await bringIn(ctx, 'VOID', orderId, lines)

  const status = items.some(({ stillShipped }) => stillShipped > 0) ? 'PARTIALLY_SHIPPED' : 'CONFIRMED'
  const to =
    order.status === 'ON_HOLD' ? { ...order, heldFrom: status as typeof order.status } : standing(status)
  await takeSteps(ctx, [
    { order, type: 'shipment.voided', to, particulars: { shipmentId, units: unitsOf(lines) } },
  ])
  const freed = order.status === 'ON_HOLD' ? [] : await reserveAgain(ctx, orderId, lines)
  await releaseWhatFits(ctx, skuIdsOf([...lines, ...freed]))
}

/** Where the units came back to. Only a SKU that was untracked when it shipped can be short, and holds the order. */
async function reserveAgain(
  ctx: WriteContext,
  orderId: string,
  lines: readonly MovedLine[],
): Promise<{ skuId: string }[]> {
  const offers = await offersOf(ctx.tx, skuIdsOf(lines))
  const pool = await lockPool(ctx.tx, skuIdsOf(lines))
  const demandOf = (line: MovedLine): ReturnType<typeof demandsOf> =>
    demandsOf(orderId, [{ ...line, id: line.itemId }], offers)

  const back = lines.flatMap((line) =>
    demandOf(line).flatMap((demand) => pool.takeFrom(line.warehouse ?? '', demand)),
  )
  const others = lines.filter(({ warehouse }) => warehouse === null).flatMap(demandOf)
  if (pool.shortages(others).length > 0) return holdForShortage(ctx, [orderId])
  await reserve(ctx.tx, [...back, ...pool.take(others)])
  return []
}
