import { defineEvent } from '../../platform/events.ts'

/** By how much one SKU's figures in one warehouse have risen. A negative number is a fall. */
export interface StockChange {
  skuId: string
  warehouse: string
  onHandDelta: number
  reservedDelta: number
}

export const stockChanged = defineEvent<readonly StockChange[]>('stock.changed')

/** A count is about to leave fewer units than are reserved. The handler has to release reservations until they fit. */
export const countBelowReserved = defineEvent<{ skuId: string; warehouse: string; onHand: number }>(
  'stock.count-below-reserved',
)
