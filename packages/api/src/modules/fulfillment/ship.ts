import {
  allocateShipment,
  type Allocation,
  collectSkuIds,
  countLeftToShip,
  type LineUnits,
  shipUnits,
  sumQuantities,
  sumQuantitiesBy,
  type UnitsByLine,
  type WarehouseUnits,
} from '@waybill/domain'
import { createError } from '../../platform/errors/api-error.ts'
import { createId } from '../../platform/ids.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import {
  inventoryErrors,
  lockPool,
  readWarehouse,
  recordShipment,
  releaseReservations,
  reserve,
} from '../inventory/index.ts'
import {
  describeActionRoute,
  type LockedOrder,
  lockOrder,
  type MovedLine,
  order,
  readOrder,
  saveOrder,
  type StoredItem,
} from '../orders/index.ts'
import { fulfillmentErrors } from './errors.ts'
import { groupByLine, matchLineUnits, toMovedLine } from './line-units.ts'
import { newShipment, type NewShipment } from './schemas.ts'

export const ship = mutationProcedure('orders:write')
  .meta(
    describeActionRoute('ship', {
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
    await shipOrder(ctx.uow, input)
    return readOrder(ctx, input.id)
  })

export async function shipOrder(uow: UnitOfWork, input: NewShipment): Promise<void> {
  const { id: orderId, carrier, trackingNumber } = input
  // Shipping lowers on hand and reserved alike, so it frees nothing for other orders.
  lockStock(uow, 'shared')
  const order = await lockOrder(uow, 'ship', input)
  if (input.warehouse) await readWarehouse(uow.db, input.warehouse, 'warehouse')

  const units = input.items
    ? matchLineUnits(order.items, input.items, countLeftToShip, fulfillmentErrors.SHIPMENT_TOO_LARGE)
    : order.items
        .map((item) => ({ item, quantity: countLeftToShip(item) }))
        .filter(({ quantity }) => quantity > 0)
  const unitsByLine = new Map(units.map(({ item, quantity }) => [item.id, quantity]))
  const shipped = await takeOutOfStock(uow, order, unitsByLine, input.warehouse ?? undefined)

  const shipmentId = createId('shp')
  await uow.db.shipment.create({
    data: {
      id: shipmentId,
      orderId,
      carrier,
      trackingNumber,
      items: toShipmentLines(units, shipped),
      pollAt: new Date(),
    },
  })
  await saveOrder(uow, shipUnits(order, unitsByLine), {
    type: 'order.shipped',
    shipmentId,
    units: sumQuantities(units),
  })
}

async function takeOutOfStock(
  uow: WithStockLock,
  order: LockedOrder,
  units: UnitsByLine,
  warehouse: string | undefined,
): Promise<Allocation[]> {
  const pool = await lockPool(uow, collectSkuIds(order.items))
  const allocation = allocateShipment(pool, await releaseReservations(uow, [order.id]), units, warehouse)
  if ('shortage' in allocation)
    throw createError(inventoryErrors.STOCK_NOT_ENOUGH, { ...allocation.shortage, by: 'shipment' }).at([
      'warehouse',
    ])
  await recordShipment(uow, allocation.shipped)
  await reserve(uow, allocation.kept)
  return allocation.shipped
}

/** One line for each warehouse that an order line came from, or one with none for an untracked SKU. */
function toShipmentLines(
  units: readonly LineUnits<StoredItem>[],
  shipped: readonly Allocation[],
): MovedLine[] {
  const byLine = groupByLine(shipped)
  return units.flatMap(({ item, quantity: all }) => {
    const sources: WarehouseUnits[] = byLine.get(item.id) ?? [{ warehouse: null, quantity: all }]
    const byWarehouse = sumQuantitiesBy(sources, ({ warehouse }) => warehouse)
    return [...byWarehouse].map(([warehouse, quantity]) => toMovedLine(item, { warehouse, quantity }))
  })
}
