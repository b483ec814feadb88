import { z } from 'zod'
import { link } from '../values/link.ts'
import { time, timestamps } from '../values/time.ts'

export const TRACKING_STATUSES = [
  'PRE_TRANSIT',
  'IN_TRANSIT',
  'OUT_FOR_DELIVERY',
  'DELIVERED',
  'FAILURE',
  'UNKNOWN',
] as const

export const aboutShipment = {
  id: { description: "The shipment's ID.", examples: ['shp_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  orderId: { description: "The order's ID.", examples: ['ord_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  carrier: { description: 'Who carries it.', examples: ['DHL'] },
  trackingNumber: { description: "The carrier's number for it.", examples: ['00340000000000000017'] },
  status: { description: 'What the event says of the parcel.', examples: ['IN_TRANSIT'] },
  description: { description: "In the carrier's words.", examples: ['Left the parcel centre.'] },
  location: { description: 'Where.', examples: ['Hamburg, DE'] },
}

const line = {
  itemId: z
    .string()
    .meta({ description: "The order line's ID.", examples: ['itm_01kg9w3r5efk2b7c4d8e6f0h1k'] }),
  skuId: z
    .string()
    .nullable()
    .meta({ description: 'Its SKU.', examples: ['SKU001'] }),
  name: z.string().meta({ description: 'Its name.', examples: ['Enamel mug, blue'] }),
  quantity: z.int().meta({ description: 'How many.', examples: [2] }),
}

export const movedLine = z
  .object({
    ...line,
    warehouse: z
      .string()
      .nullable()
      .meta({ description: 'The warehouse whose stock changed, if any did.', examples: ['MAIN'] }),
  })
  .meta({ id: 'MovedLine', description: 'Units of one order line that left or came back.' })

const trackingStatus = z
  .enum(TRACKING_STATUSES)
  .nullable()
  .meta({ description: "Its latest event's status; null before the first.", examples: ['IN_TRANSIT'] })

export const shipment = z
  .object({
    id: z.string().meta(aboutShipment.id),
    orderId: z.string().meta(aboutShipment.orderId),
    status: z.enum(['SHIPPED', 'VOIDED']).describe('`VOIDED` when it turned out not to have left.'),
    carrier: z.string().meta(aboutShipment.carrier),
    trackingNumber: z.string().meta(aboutShipment.trackingNumber),
    trackingStatus,
    warehouse: z
      .string()
      .nullable()
      .meta({ description: 'Where it left from, when that is one warehouse.', examples: ['MAIN'] }),
    items: z.array(movedLine).describe('What is in it. A line that came from two warehouses stands twice.'),
    voidedAt: time.nullable().meta({ description: 'When it was voided.', examples: [null] }),
    ...timestamps,
    links: z
      .object({
        self: link('This shipment.', '/shipments/shp_…'),
        order: link('Its order.', '/orders/ord_…'),
      })
      .describe('Paths to follow.'),
  })
  .meta({ id: 'Shipment', description: 'A parcel that left.' })

export const trackingEvent = z
  .object({
    id: z.string().meta({ description: "The event's ID.", examples: ['trk_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    shipmentId: z.string().meta(aboutShipment.id),
    orderId: z.string().meta(aboutShipment.orderId),
    status: z.enum(TRACKING_STATUSES).meta(aboutShipment.status),
    description: z.string().meta({
      ...aboutShipment.description,
      description: "In the carrier's words. Masked without `pii:read`, since it may say who signed.",
    }),
    location: z.string().nullable().meta(aboutShipment.location),
    occurredAt: time.describe('When it happened.'),
  })
  .meta({ id: 'TrackingEvent', description: 'Something that happened to a parcel.' })

export const tracking = z
  .object({
    shipmentId: z.string().meta(aboutShipment.id),
    carrier: z.string().meta(aboutShipment.carrier),
    trackingNumber: z.string().meta(aboutShipment.trackingNumber),
    status: trackingStatus,
    stale: z.boolean().meta({
      description: 'True while the carrier cannot be asked: these are the last known events.',
      examples: [false],
    }),
    checkedAt: time.nullable().describe('When the carrier last answered; null if it was never asked.'),
    events: z.array(trackingEvent).describe('Newest first.'),
  })
  .meta({ id: 'Tracking', description: 'Where a shipment is.' })

export const pick = z
  .object({
    warehouse: z.string().meta({ description: 'The warehouse.', examples: ['MAIN'] }),
    location: z
      .string()
      .nullable()
      .meta({ description: 'The bin.', examples: ['A-01-3'] }),
    ...line,
    orderId: z.string().meta(aboutShipment.orderId),
    orderNumber: z.int().meta({ description: "The order's number.", examples: [1001] }),
  })
  .meta({ id: 'Pick', description: 'Units to take from one bin for one order line.' })

export type Shipment = z.infer<typeof shipment>
export type MovedLine = z.infer<typeof movedLine>
export type TrackingEvent = z.infer<typeof trackingEvent>
export type Tracking = z.infer<typeof tracking>
export type PickLine = z.infer<typeof pick>
