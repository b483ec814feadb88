import type { Prisma } from '@waybill/db'
import type { ListOutput } from '@waybill/trpc-rest'
import { z } from 'zod'
import type { ReadContext } from '../../platform/context.ts'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, type ListParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { text } from '../../platform/values/text.ts'
import {
  describeListRoute,
  orderIdParam,
  presentShipment,
  requireOrder,
  shipment,
  type Shipment,
  withShippedOrder,
} from '../orders/index.ts'
import { findShipment } from './find-shipment.ts'
import { shipmentIdParam } from './schemas.ts'

const tags = ['Fulfilment']

export const shipmentParameters = listParameters(newestFirst, 'carriers and tracking numbers')

const trackingNumber = text(100)
  .optional()
  .describe('Only shipments with this whole tracking number, in any letter case.')

export const get = queryProcedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/shipments/{id}',
      tags,
      summary: 'Get a shipment',
      lastModified: 'updatedAt',
      errors: ['SHIPMENT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: shipmentIdParam }))
  .output(shipment)
  .query(async ({ ctx, input }) => presentShipment(await findShipment(ctx, input.id), ctx.caller))

export const list = queryProcedure('orders:read')
  .meta({ openapi: { method: 'GET', path: '/shipments', tags, summary: 'List shipments', list: true } })
  .input(z.strictObject({ trackingNumber, ...shipmentParameters }).prefault({}))
  .output(listOf(shipment))
  .query(({ ctx, input }) => listShipments(ctx, href`/shipments`, input))

export const listOfOrder = queryProcedure('orders:read')
  .meta(describeListRoute('shipments', "List an order's shipments", 'Fulfilment'))
  .input(z.strictObject({ id: orderIdParam, ...shipmentParameters }))
  .output(listOf(shipment))
  .query(async ({ ctx, input: { id, ...input } }) => {
    await requireOrder(ctx, id)
    return listShipments(ctx, href`/orders/${id}/shipments`, input, id)
  })

function listShipments(
  { db, caller }: ReadContext,
  path: string,
  input: ListParameters & { trackingNumber?: string | undefined },
  orderId?: string,
): Promise<ListOutput<Shipment>> {
  const where: Prisma.ShipmentWhereInput = {
    orderId,
    order: { erasedAt: null, ...(caller.channel && { channel: caller.channel }) },
    ...(input.trackingNumber !== undefined && {
      trackingNumber: { in: [input.trackingNumber], mode: 'insensitive' },
    }),
    ...toSearchFilter(input.q, 'carrier', 'trackingNumber'),
  }
  return paginate(input, {
    path,
    sorting: newestFirst,
    where,
    count: (filter) => db.shipment.count(filter),
    find: (query) => db.shipment.findMany({ ...query, include: withShippedOrder }),
    present: (row) => presentShipment(row, caller),
  })
}
