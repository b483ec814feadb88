import { z } from 'zod'
import { link } from '../../../platform/values/link.ts'
import { time, timestamps } from '../../../platform/values/time.ts'

export const TRACKING_STATUSES = [
  'PRE_TRANSIT',
  'IN_TRANSIT',
  'OUT_FOR_DELIVERY',
  'DELIVERED',
  'FAILURE',
  'UNKNOWN',
  'RETURNING',
  'RETURNED',
] as const

export const SHIPMENT_ACTIONS = ['addTrackingEvent', 'void'] as const

export const shipmentDocs = {
  id: { description: "The shipment's ID.", examples: ['shp_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  orderId: { description: "The order's ID.", examples: ['ord_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  carrier: { description: 'Who carries it.', examples: ['DHL'] },
  trackingNumber: { description: "The carrier's number for it.", examples: ['00340000000000000017'] },
  status: { description: 'What the event says of the parcel.', examples: ['IN_TRANSIT'] },
  description: { description: "In the carrier's words.", examples: ['Left the parcel centre.'] },
  location: { description: 'Where.', examples: ['Hamburg, DE'] },
}

export const lineFields = {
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
    ...lineFields,
    warehouse: z
      .string()
      .nullable()
      .meta({ description: 'The warehouse whose stock changed, if any did.', examples: ['MAIN'] }),
  })
  .meta({ id: 'MovedLine', description: 'Units of one order line that left or came back.' })

export const trackingStatus = z
  .enum(TRACKING_STATUSES)
  .nullable()
  .meta({ description: "Its latest event's status; null before the first.", examples: ['IN_TRANSIT'] })

export const trackingAttribution = z
  .string()
  .nullable()
  .meta({
    description:
      "A credit that the carrier's terms ask you to show beside its data. Null when there is none.",
    examples: ['Delivered by Deutsche Post DHL Group'],
  })

const shipmentAction = z.object({
  name: z.enum(SHIPMENT_ACTIONS).meta({ description: 'The action.', examples: ['void'] }),
  method: z.enum(['POST']).describe('The HTTP method.'),
  href: link('The path to send it to.', '/shipments/shp_…/void'),
  schema: link('The JSON Schema of the body to send.', '/shipment-actions/void'),
  procedure: z.string().meta({
    description: "The same action over tRPC. Its input is that body and the shipment's `id`.",
    examples: ['shipments.void'],
  }),
})

export const shipment = z
  .object({
    id: z.string().meta(shipmentDocs.id),
    orderId: z.string().meta(shipmentDocs.orderId),
    status: z.enum(['SHIPPED', 'VOIDED']).describe('`VOIDED` when it turned out not to have left.'),
    carrier: z.string().meta(shipmentDocs.carrier),
    trackingNumber: z.string().meta(shipmentDocs.trackingNumber),
    trackingStatus,
    trackingAttribution,
    warehouse: z
      .string()
      .nullable()
      .meta({ description: 'Where it left from, when that is one warehouse.', examples: ['MAIN'] }),
    items: z
      .array(movedLine)
      .describe('What is in it. A line that came from two warehouses is listed twice.'),
    voidedAt: time.nullable().meta({ description: 'When it was voided.', examples: [null] }),
    ...timestamps,
    links: z
      .object({
        self: link('This shipment.', '/shipments/shp_…'),
        order: link('Its order.', '/orders/ord_…'),
        tracking: link("The tracking of its order's shipments.", '/orders/ord_…/tracking'),
      })
      .describe('Paths to follow.'),
    actions: z.array(shipmentAction).describe('What this caller may do to it now.'),
  })
  .meta({ id: 'Shipment', description: 'A parcel that left.' })

export type Shipment = z.infer<typeof shipment>
export type ShipmentAction = (typeof SHIPMENT_ACTIONS)[number]
export type MovedLine = z.infer<typeof movedLine>
