import { type Demand, listDemands, sumQuantities, unshipUnits } from '@waybill/domain'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { reserve, restockLines } from '../inventory/index.ts'
import {
  findReturnedLine,
  holdForShortage,
  type LockedOrder,
  lockOrder,
  lockPoolAndReadSkus,
  type MovedLine,
  presentShipment,
  saveOrder,
  shipment,
} from '../orders/index.ts'
import { fulfillmentErrors } from './errors.ts'
import { findShipment } from './find-shipment.ts'
import { sumByLine } from './line-units.ts'
import { shipmentIdParam } from './schemas.ts'

export const voidShipment = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/shipments/{id}/void',
      tags: ['Fulfilment'],
      summary: 'Void a shipment that did not leave',
      description:
        'Its units come back into stock and are reserved for the order again, and the order goes back to its earlier status.',
      errors: [
        'SHIPMENT_NOT_FOUND',
        'SHIPMENT_ALREADY_VOIDED',
        'SHIPMENT_HAS_RETURNS',
        'ORDER_STATUS_INVALID',
        'STOCK_TOO_LARGE',
      ],
    },
  })
  .input(z.strictObject({ id: shipmentIdParam }))
  .output(shipment)
  .mutation(async ({ ctx, input }) => {
    await markVoided(ctx.uow, input.id)
    return presentShipment(await findShipment(ctx, input.id), ctx.caller)
  })

async function markVoided(uow: UnitOfWork, shipmentId: string): Promise<void> {
  lockStock(uow, 'exclusive')
  const { orderId, voidedAt, items } = await findShipment(uow, shipmentId)
  if (voidedAt) throw createError(fulfillmentErrors.SHIPMENT_ALREADY_VOIDED)
  const lines = items as MovedLine[]
  const shipped = await lockOrder(uow, 'void', { id: orderId })
  const returned = findReturnedLine(shipped.items, lines)
  if (returned) throw createError(fulfillmentErrors.SHIPMENT_HAS_RETURNS, returned.skuId ?? returned.name)

  await uow.db.shipment.update({ where: { id: shipmentId }, data: { voidedAt: new Date(), pollAt: null } })
  await restockLines(uow, 'VOID', orderId, lines)
  const order = await saveOrder(uow, unshipUnits(shipped, sumByLine(lines)), {
    type: 'shipment.voided',
    shipmentId,
    units: sumQuantities(lines),
  })
  if (order.status !== 'ON_HOLD') await reserveAgain(uow, order, lines)
}

/**
 * Reserves in the warehouses that the units came back to. Only a SKU that was untracked when it shipped can be short,
 * which puts the order on hold.
 */
async function reserveAgain(
  uow: WithStockLock<'exclusive'>,
  order: LockedOrder,
  lines: readonly MovedLine[],
): Promise<void> {
  const { pool, skus } = await lockPoolAndReadSkus(uow, lines)
  const toDemands = (line: MovedLine): Demand[] =>
    listDemands({ id: order.id, items: [{ ...line, id: line.itemId }] }, skus)
  const restocked = lines.flatMap((line) =>
    toDemands(line).flatMap((demand) => pool.takeFrom(line.warehouse ?? '', demand)),
  )
  const others = lines.filter(({ warehouse }) => warehouse === null).flatMap(toDemands)

  if (pool.findShortages(others).length > 0) await holdForShortage(uow, [order])
  else await reserve(uow, [...restocked, ...pool.take(others)])
}
