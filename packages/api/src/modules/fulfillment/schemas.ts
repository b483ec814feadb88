import { ORDER_STATUSES } from '@waybill/domain'
import { z } from 'zod'
import { totalInput } from '../../platform/values/money.ts'
import { nonBlankText, pathId, text } from '../../platform/values/text.ts'
import { time, timeInput } from '../../platform/values/time.ts'
import { warehouseCode } from '../inventory/schemas/index.ts'
import {
  itemQuantities,
  lineFields,
  orderActionInput,
  returnDocs,
  shipmentDocs,
  TRACKING_STATUSES,
  trackingAttribution,
  trackingStatus,
} from '../orders/schemas/index.ts'

export const shipmentIdParam = pathId.meta(shipmentDocs.id)

export const newShipment = orderActionInput.extend({
  carrier: nonBlankText(50).meta(shipmentDocs.carrier),
  trackingNumber: nonBlankText(100).meta(shipmentDocs.trackingNumber),
  warehouse: warehouseCode
    .nullish()
    .describe('Where it leaves from. By default, wherever its units are reserved.'),
  items: itemQuantities.nullish().describe('What is in it. By default, all that is left.'),
})

export const newTrackingEvent = z.strictObject({
  id: shipmentIdParam,
  status: z.enum(TRACKING_STATUSES).meta(shipmentDocs.status),
  description: text(500).nullish().meta(shipmentDocs.description),
  location: text(200).nullish().meta(shipmentDocs.location),
  occurredAt: timeInput
    .nullish()
    .meta({ description: 'When it happened. Now by default.', examples: ['2026-01-31T09:30:00Z'] }),
})

export type NewShipment = z.output<typeof newShipment>

export const newReturn = orderActionInput.extend({
  items: itemQuantities.describe('What came back.'),
  restock: z.boolean().meta(returnDocs.restock),
  warehouse: warehouseCode
    .nullish()
    .describe('Where to restock. By default, where each unit was shipped from.'),
  refundAmount: totalInput.nullish().meta(returnDocs.refundAmount),
  creditAmount: totalInput.nullish().meta(returnDocs.creditAmount),
  reason: text(500).nullish().meta(returnDocs.reason),
})

export type NewReturn = z.output<typeof newReturn>

export const trackingEvent = z
  .object({
    id: z.string().meta({ description: "The event's ID.", examples: ['trk_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    shipmentId: z.string().meta(shipmentDocs.id),
    orderId: z.string().meta(shipmentDocs.orderId),
    status: z.enum(TRACKING_STATUSES).meta(shipmentDocs.status),
    description: z.string().meta({
      ...shipmentDocs.description,
      description: "In the carrier's words. Masked without `pii:read`, since it may say who signed.",
    }),
    location: z.string().nullable().meta(shipmentDocs.location),
    occurredAt: time.describe('When it happened. An estimate when there is a `localTime`.'),
    localTime: z
      .string()
      .nullable()
      .meta({
        description:
          'The time as the carrier wrote it, when that is only a date, or local to a place whose time zone is not known. Null when `occurredAt` is exact.',
        examples: [null],
      }),
    attribution: trackingAttribution,
  })
  .meta({ id: 'TrackingEvent', description: 'Something that happened to a parcel.' })

export const tracking = z
  .object({
    shipmentId: z.string().meta(shipmentDocs.id),
    carrier: z.string().meta(shipmentDocs.carrier),
    trackingNumber: z.string().meta(shipmentDocs.trackingNumber),
    status: trackingStatus,
    stale: z.boolean().meta({
      description:
        'True while the carrier cannot be reached, or its quota is used up: these are the last known events.',
      examples: [false],
    }),
    unmatched: z.boolean().meta({
      description:
        "True when the carrier has parcels with this number, and the order's address does not single one out. Their events are not taken.",
      examples: [false],
    }),
    attribution: trackingAttribution,
    expiredAt: time.nullable().meta({
      description: "When the carrier's events were deleted, as its terms ask. Null if they were not.",
      examples: [null],
    }),
    checkedAt: time.nullable().describe('When the carrier last responded; null if it was never polled.'),
    events: z.array(trackingEvent).describe('Newest first.'),
  })
  .meta({ id: 'Tracking', description: 'Where a shipment is.' })

const orderFields = {
  orderId: z.string().meta(shipmentDocs.orderId),
  orderNumber: z.int().meta({ description: "The order's number.", examples: [1001] }),
}

export const pick = z
  .object({
    warehouse: z.string().meta({ description: 'The warehouse.', examples: ['MAIN'] }),
    location: z
      .string()
      .nullable()
      .meta({ description: 'The bin.', examples: ['A-01-3'] }),
    ...lineFields,
    ...orderFields,
  })
  .meta({ id: 'Pick', description: 'Units to take from one bin for one order line.' })

export const MAX_PICK_LIST_ORDERS = 1000

export const pickListResult = z.object({
  picks: z.array(pick).describe('By warehouse, bin and SKU; SKUs with no bin come last.'),
  untracked: z
    .array(z.object({ ...lineFields, ...orderFields }))
    .describe(
      'Lines of untracked SKUs, by SKU. They belong to no warehouse, so `warehouse` does not filter them.',
    ),
  skipped: z
    .array(
      z.object({
        ...orderFields,
        status: z.enum(ORDER_STATUSES).meta({ description: "The order's status.", examples: ['ON_HOLD'] }),
      }),
    )
    .describe(
      'Those of `orderIds` with nothing on the list: held, cancelled or shipped orders, and those reserved in other warehouses. Unknown and erased orders are not named.',
    ),
  hasMore: z.boolean().meta({
    description: `True when more than ${MAX_PICK_LIST_ORDERS} orders are ready, and the newest are not on the list.`,
    examples: [false],
  }),
})

/** So that bin A-2 comes before A-10. */
const { compare } = new Intl.Collator('en', { numeric: true })

/** The order of `picks`, also for joining lists that were asked for in parts. */
export function compareByBin(a: PickLine, b: PickLine): number {
  return (
    compare(a.warehouse, b.warehouse) ||
    Number(a.location === null) - Number(b.location === null) ||
    compare(a.location ?? '', b.location ?? '') ||
    compare(a.skuId ?? '', b.skuId ?? '')
  )
}

export type TrackingEvent = z.infer<typeof trackingEvent>

export type Tracking = z.infer<typeof tracking>

export type PickLine = z.infer<typeof pick>

export type PickList = z.infer<typeof pickListResult>
