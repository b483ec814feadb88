import { amazon, amazonAllOrders } from './amazon.ts'
import { ebay } from './ebay.ts'
import { etsy } from './etsy.ts'
import type { OrderFormat } from './format.ts'
import { shopify } from './shopify.ts'
import { table } from './table.ts'
import { waybill } from './waybill.ts'

/** `table` is last because it is the fallback when no other format is recognized. */
export const ORDER_FORMATS: readonly OrderFormat[] = [
  shopify,
  amazon,
  amazonAllOrders,
  ebay,
  etsy,
  waybill,
  table,
]
