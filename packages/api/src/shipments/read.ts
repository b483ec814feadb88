import type { Shipment as ShipmentRow, Transaction } from '@waybill/db'
import { refusal } from '../errors/refusal.ts'
import { found } from '../orders/read.ts'

export async function findShipment(tx: Transaction, id: string): Promise<ShipmentRow> {
  const row = await tx.shipment.findUnique({
    where: { id },
    include: { order: { select: { erasedAt: true } } },
  })
  if (!row) throw refusal('SHIPMENT_NOT_FOUND', id)
  found(row.order, row.orderId)
  return row
}
