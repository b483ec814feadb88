import type { HoldReason } from './status.ts'

/** Any part may be missing from an order that comes from outside. */
export type SnapshotAddress = Record<
  'name' | 'phone' | 'country' | 'state' | 'city' | 'address1' | 'address2' | 'zipCode',
  string | null
>

export interface SnapshotLine {
  skuId: string | null
  name: string | null
  quantity: number
  unitPrice: string
  /** Given where the source has the line's total, which need not divide by its quantity. */
  lineTotal?: string | undefined
  shippedQuantity?: number | undefined
  cancelledQuantity?: number | undefined
}

/** A whole order as an outside source, such as a file or a shop, sees it now. Amounts are plain decimals. */
export interface OrderSnapshot {
  /** Only Waybill's own exports carry the ID. */
  id: string | null
  channel: string | null
  externalId: string | null
  state: 'OPEN' | 'SHIPPED' | 'COMPLETED' | 'CANCELLED'
  /** Set on an open order that its source holds. It never arrives ready to ship. */
  holdReason?: HoldReason | undefined
  placedAt: string | null
  currency: string
  customerId: string | null
  email: string | null
  note: string | null
  address: SnapshotAddress | null
  discountAmount: string | null
  shippingAmount: string | null
  taxAmount: string | null
  taxIncluded: boolean
  /** False where the source has no prices for it, and its prices are zeros. */
  priced: boolean
  /** Empty only for a cancelled order whose source no longer says what was ordered. */
  lines: SnapshotLine[]
}
