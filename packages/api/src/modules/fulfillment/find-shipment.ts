import type { Prisma } from '@waybill/db'
import { canSeeChannel } from '../../platform/auth/caller.ts'
import type { OrderScope } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { requireVisible, withShippedOrder } from '../orders/index.ts'
import { fulfillmentErrors } from './errors.ts'

type ShipmentWithOrder = Prisma.ShipmentGetPayload<{ include: typeof withShippedOrder }>

export async function findShipment(ctx: OrderScope, id: string): Promise<ShipmentWithOrder> {
  const row = await ctx.db.shipment.findUnique({ where: { id }, include: withShippedOrder })
  if (!row || !canSeeChannel(ctx, row.order.channel))
    throw createError(fulfillmentErrors.SHIPMENT_NOT_FOUND, id)
  requireVisible(row.order, row.orderId, ctx)
  return row
}
