import type {
  Order,
  Shipment,
  Stock,
} from '@waybill/api/schemas'
import type { Trpc } from './clients/trpc.ts'

export type {
  Order,
  Problem,
  Shipment,
  Stock,
} from '@waybill/api/schemas'
export type { Graphql } from './clients/graphql.ts'
export type { Rest } from './clients/rest.ts'
export type { Trpc }

export type Draft = Parameters<
  Trpc['orders']['create']['mutate']
>[0]
export type Row = Pick<
  Order,
  'number' | 'status' | 'totalAmount'
>

export interface Page<Entry> {
  data: Entry[]
}

export interface Screen {
  order: Pick<Order, 'number' | 'status'>
  shipments: Pick<
    Shipment,
    'carrier' | 'trackingNumber'
  >[]
  stock: Pick<Stock, 'skuId' | 'available'>[]
}

export interface Watch {
  id: string
  pause: () => Promise<void>
}

export interface Create {
  draft: Draft
  key: string
}

export interface Task {
  id: string
  /** The actions to take when the order offers them. */
  wanted: string[]
  /** Values for any fields that an action requires. */
  known: Record<string, string>
}
