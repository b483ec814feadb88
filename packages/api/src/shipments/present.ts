import type { Shipment as ShipmentRow } from '@waybill/db'
import { href } from '../paths.ts'
import { presentTimestamps } from '../values/time.ts'
import type { MovedLine, Shipment } from './schemas.ts'

export function presentShipment(row: ShipmentRow): Shipment {
  const items = row.items as MovedLine[]
  return {
    ...row,
    ...presentTimestamps(row),
    status: row.voidedAt ? 'VOIDED' : 'SHIPPED',
    warehouse: soleWarehouse(items),
    items,
    voidedAt: row.voidedAt?.toISOString() ?? null,
    links: { self: href`/shipments/${row.id}`, order: href`/orders/${row.orderId}` },
  }
}

export function soleWarehouse(lines: readonly MovedLine[]): string | null {
  const [only = null, ...others] = new Set(lines.flatMap(({ warehouse }) => warehouse ?? []))
  return others.length === 0 ? only : null
}
