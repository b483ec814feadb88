import { z } from 'zod'
import { itemQuantities, orderStep } from '../orders/inputs.ts'
import { filledText, reference, text } from '../values/text.ts'
import { timeInput } from '../values/time.ts'
import { warehouseCode } from '../warehouses/schemas.ts'
import { aboutShipment, TRACKING_STATUSES } from './schemas.ts'

export const shipmentReference = reference.meta(aboutShipment.id)

export const newShipment = orderStep.extend({
  carrier: filledText(50).meta(aboutShipment.carrier),
  trackingNumber: filledText(100).meta(aboutShipment.trackingNumber),
  warehouse: warehouseCode
    .nullish()
    .describe('Where it leaves from. By default, wherever its units are reserved.'),
  items: itemQuantities.nullish().describe('What is in it. By default, all that is left.'),
})

export const newTrackingEvent = z.strictObject({
  id: shipmentReference,
  status: z.enum(TRACKING_STATUSES).meta(aboutShipment.status),
  description: text(500).nullish().meta(aboutShipment.description),
  location: text(200).nullish().meta(aboutShipment.location),
  occurredAt: timeInput
    .nullish()
    .meta({ description: 'When it happened. Now by default.', examples: ['2026-01-31T09:30:00Z'] }),
})

export type NewShipment = z.output<typeof newShipment>
