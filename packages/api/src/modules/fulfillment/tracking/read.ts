import type { Prisma, TrackingEvent as EventRow } from '@waybill/db'
import { z } from 'zod'
import { type Caller, hasScope } from '../../../platform/auth/caller.ts'
import { paginate, toSearchFilter } from '../../../platform/lists/paginate.ts'
import { listOf, newestFirst } from '../../../platform/lists/schemas.ts'
import { mask } from '../../../platform/mask.ts'
import { href } from '../../../platform/paths.ts'
import { queryProcedure } from '../../../platform/procedure.ts'
import { describeListRoute, getAttribution, orderIdParam, requireOrder } from '../../orders/index.ts'
import { shipmentParameters } from '../list-shipments.ts'
import { tracking, type TrackingEvent } from '../schemas.ts'
import { isStale } from './schedule.ts'

/** Reads what is stored, and never waits for a carrier. */
export const listTracking = queryProcedure('orders:read')
  .meta(describeListRoute('tracking', "List where an order's shipments are", 'Fulfilment'))
  .input(z.strictObject({ id: orderIdParam, ...shipmentParameters }))
  .output(listOf(tracking))
  .query(async ({ ctx, input: { id, ...input } }) => {
    const { db, caller } = ctx
    await requireOrder(ctx, id)
    const carriers = await db.carrierState.findMany()
    const where: Prisma.ShipmentWhereInput = {
      orderId: id,
      voidedAt: null,
      ...toSearchFilter(input.q, 'carrier', 'trackingNumber'),
    }
    return paginate(input, {
      path: href`/orders/${id}/tracking`,
      sorting: newestFirst,
      where,
      count: (filter) => db.shipment.count(filter),
      find: (query) =>
        db.shipment.findMany({
          ...query,
          include: { events: { orderBy: [{ occurredAt: 'desc' }, { id: 'desc' }] } },
        }),
      present: (row) => ({
        ...row,
        shipmentId: row.id,
        status: row.trackingStatus,
        stale: isStale(
          row,
          carriers.find(({ carrier }) => row.carrier.toUpperCase().startsWith(carrier)),
        ),
        unmatched: row.pollUnmatched,
        attribution: getAttribution(row.trackingSource),
        expiredAt: row.trackingExpiredAt?.toISOString() ?? null,
        checkedAt: row.checkedAt?.toISOString() ?? null,
        events: row.events.map((event) => presentTrackingEvent(event, id, caller)),
      }),
    })
  })

export function presentTrackingEvent(row: EventRow, orderId: string, caller: Caller): TrackingEvent {
  const description = hasScope(caller, 'pii:read') ? row.description : (mask(row.description || null) ?? '')
  return {
    ...row,
    orderId,
    description,
    occurredAt: row.occurredAt.toISOString(),
    attribution: getAttribution(row.source),
  }
}
