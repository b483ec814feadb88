import type { Shipment as ShipmentRow } from '@waybill/db'
import { seesChannel } from '../callers/caller.ts'
import type { Reach } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { found } from '../orders/read.ts'

export async function findShipment(ctx: Reach, id: string): Promise<ShipmentRow> {
  const row = await ctx.tx.shipment.findUnique({
    where: { id },
    include: { order: { select: { channel: true, erasedAt: true } } },
  })
  if (!row || !seesChannel(ctx, row.order.channel)) throw refusal('SHIPMENT_NOT_FOUND', id)
  found(row.order, row.orderId, ctx)
  return row
}
