import type { Shipment as ShipmentRow, Transaction } from '@waybill/db'
import { seesChannel } from '../callers/caller.ts'
import type { Reach } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { found, reachOf } from '../orders/read.ts'

export async function findShipment(given: Reach | Transaction, id: string): Promise<ShipmentRow> {
  const ctx = reachOf(given)
  const row = await ctx.tx.shipment.findUnique({
    where: { id },
    include: { order: { select: { channel: true, erasedAt: true } } },
  })
  if (!row || !seesChannel(ctx, row.order.channel)) throw refusal('SHIPMENT_NOT_FOUND', id)
  found(row.order, row.orderId, ctx)
  return row
}
