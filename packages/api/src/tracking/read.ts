import type { Prisma, TrackingEvent as EventRow } from '@waybill/db'
import { z } from 'zod'
import { type Caller, hasScope } from '../callers/caller.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, newestFirst } from '../lists/schemas.ts'
import { orderReference } from '../orders/inputs.ts'
import { mask } from '../orders/masking.ts'
import { requireOrder } from '../orders/read.ts'
import { partRoute } from '../orders/step-route.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { shipmentParameters } from '../shipments/list.ts'
import { type TrackingEvent, tracking as trackingOutput } from '../shipments/schemas.ts'

/** Answers from what is stored, and never waits for a carrier. */
export const tracking = procedure('orders:read')
  .meta(partRoute('tracking', "List where an order's shipments are", 'Fulfilment'))
  .input(z.strictObject({ id: orderReference, ...shipmentParameters }))
  .output(listOf(trackingOutput))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { tx, caller } = ctx
    await requireOrder(ctx, id)
    const down = await tx.carrierState.findMany({ where: { downSince: { not: null } } })
    const where: Prisma.ShipmentWhereInput = {
      orderId: id,
      voidedAt: null,
      ...searching(input.q, 'carrier', 'trackingNumber'),
    }
    return paginate(input, {
      path: href`/orders/${id}/tracking`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.shipment.count(filter),
      find: (window) =>
        tx.shipment.findMany({
          ...window,
          include: { events: { orderBy: [{ occurredAt: 'desc' }, { id: 'desc' }] } },
        }),
      present: (row) => ({
        ...row,
        shipmentId: row.id,
        status: row.trackingStatus,
        stale:
          row.pollAt !== null &&
          (row.pollFailed || down.some(({ carrier }) => row.carrier.toUpperCase().startsWith(carrier))),
        checkedAt: row.checkedAt?.toISOString() ?? null,
        events: row.events.map((event) => presentTrackingEvent(event, id, caller)),
      }),
    })
  })

export function presentTrackingEvent(row: EventRow, orderId: string, caller: Caller): TrackingEvent {
  const description = hasScope(caller, 'pii:read') ? row.description : (mask(row.description || null) ?? '')
  return { ...row, orderId, description, occurredAt: row.occurredAt.toISOString() }
}
