import type { WriteContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { leftToShip } from '../orders/demand.ts'
import { lockFor } from '../orders/lock.ts'
import { addToItems, itemsOf, type Portion, portionsOf, unitsOf } from '../orders/quantities.ts'
import { readOrder } from '../orders/read.ts'
import { order } from '../orders/schemas.ts'
import { stepRoute } from '../orders/step-route.ts'
import { standing, takeSteps } from '../orders/timeline.ts'
import { procedure } from '../procedure.ts'
import { enterShared } from '../stock/gate.ts'
import { type Entry, record } from '../stock/ledger.ts'
import type { Allocation } from '../stock/pool.ts'
import { lockPool, reserve, skuIdsOf, unreserve } from '../stock/reservations.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { draw } from './draw.ts'
import { type NewShipment, newShipment } from './inputs.ts'
import type { MovedLine } from './schemas.ts'

export const ship = procedure('orders:write')
  .meta(
    stepRoute('ship', {
      tags: ['Fulfilment'],
      summary: 'Ship an order, or a part of it',
      description:
        'Takes the units out of stock. Naming another warehouse than the one that reserved them works when it has them available.',
      errors: ['SHIPMENT_TOO_LARGE', 'ORDER_ITEM_NOT_FOUND', 'WAREHOUSE_NOT_FOUND', 'STOCK_NOT_ENOUGH'],
    }),
  )
  .input(newShipment)
  .output(order)
  .mutation(async ({ ctx, input }) => {
    await shipOrder(ctx, input)
    return readOrder(ctx, input.id)
  })

export async function shipOrder(ctx: WriteContext, input: NewShipment): Promise<void> {
  const { tx } = ctx
  const { id: orderId, carrier, trackingNumber } = input
  // Shipping lowers on hand and reserved alike, so it frees nothing for other orders and need not run alone.
  await enterShared(tx)
  const current = await lockFor(ctx, 'ship', input)
  if (input.warehouse) await readWarehouse(tx, input.warehouse, 'warehouse')
  const items = await itemsOf(tx, orderId)
  const all = items
    .map((item) => ({ item, quantity: leftToShip(item) }))
    .filter(({ quantity }) => quantity > 0)
  const portions = input.items
    ? portionsOf(items, input.items, leftToShip, (facts) => refusal('SHIPMENT_TOO_LARGE', facts))
    : all

  const pool = await lockPool(tx, skuIdsOf(items))
  const reserved = await unreserve(tx, [orderId])
  pool.giveBack(reserved)
  const shipping = new Map(portions.map(({ item, quantity }) => [item.id, quantity]))
  const { leaving, staying } = draw(pool, reserved, shipping, input.warehouse ?? undefined)
  await record(
    ctx,
    leaving.map((each): Entry => ({ ...each, kind: 'SHIPMENT', quantity: -each.quantity })),
  )
  await reserve(tx, staying)
  await addToItems(
    tx,
    portions.map(({ item, quantity }) => ({ itemId: item.id, shipped: quantity })),
  )

  const shipmentId = newId('shp')
  await tx.shipment.create({
    data: {
      id: shipmentId,
      orderId,
      carrier,
      trackingNumber,
      items: linesOf(portions, leaving),
      pollAt: new Date(),
    },
  })
  const units = unitsOf(portions)
  const to = standing(units < unitsOf(all) ? 'PARTIALLY_SHIPPED' : 'SHIPPED')
  await takeSteps(ctx, [{ order: current, type: 'order.shipped', to, particulars: { shipmentId, units } }])
}

/** One line for each warehouse that an order line came from, or one with none for an untracked SKU. */
function linesOf(portions: readonly Portion[], leaving: readonly Allocation[]): MovedLine[] {
  const sources = new Map<string, Map<string | null, number>>()
  for (const { itemId, warehouse, quantity } of leaving) {
    const byWarehouse = sources.get(itemId) ?? new Map<string | null, number>()
    sources.set(itemId, byWarehouse.set(warehouse, (byWarehouse.get(warehouse) ?? 0) + quantity))
  }
  return portions.flatMap(({ item: { id: itemId, skuId, name }, quantity: all }) =>
    [...(sources.get(itemId) ?? [[null, all] as const])].map(([warehouse, quantity]) => ({
      itemId,
      skuId,
      name,
      quantity,
      warehouse,
    })),
  )
}
