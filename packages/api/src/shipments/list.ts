import type { Prisma } from '@waybill/db'
import type { ListOutput } from '@waybill/trpc-rest'
import { z } from 'zod'
import type { ReadContext } from '../context.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, type ListParameters, listParameters, newestFirst } from '../lists/schemas.ts'
import { orderReference } from '../orders/inputs.ts'
import { requireOrder } from '../orders/read.ts'
import { partRoute } from '../orders/step-route.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { shipmentReference } from './inputs.ts'
import { presentShipment } from './present.ts'
import { findShipment } from './read.ts'
import { type Shipment, shipment } from './schemas.ts'

const tags = ['Fulfilment']

export const shipmentParameters = listParameters(newestFirst, 'carriers and tracking numbers')

export const get = procedure('orders:read')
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
  .input(z.strictObject({ id: shipmentReference }))
  .output(shipment)
  .query(async ({ ctx, input }) => presentShipment(await findShipment(ctx, input.id)))

export const list = procedure('orders:read')
  .meta({ openapi: { method: 'GET', path: '/shipments', tags, summary: 'List shipments', list: true } })
  .input(z.strictObject(shipmentParameters).prefault({}))
  .output(listOf(shipment))
  .query(({ ctx, input }) => listShipments(ctx, href`/shipments`, input))

export const listOfOrder = procedure('orders:read')
  .meta(partRoute('shipments', "List an order's shipments", 'Fulfilment'))
  .input(z.strictObject({ id: orderReference, ...shipmentParameters }))
  .output(listOf(shipment))
  .query(async ({ ctx, input: { id, ...input } }) => {
    await requireOrder(ctx, id)
    return listShipments(ctx, href`/orders/${id}/shipments`, input, id)
  })

function listShipments(
  { tx, caller }: ReadContext,
  path: string,
  input: ListParameters,
  orderId?: string,
): Promise<ListOutput<Shipment>> {
  const where: Prisma.ShipmentWhereInput = {
    orderId,
    order: { erasedAt: null, ...(caller.channel && { channel: caller.channel }) },
    ...searching(input.q, 'carrier', 'trackingNumber'),
  }
  return paginate(input, {
    path,
    sorting: newestFirst,
    where,
    count: (filter) => tx.shipment.count(filter),
    find: (window) => tx.shipment.findMany(window),
    present: presentShipment,
  })
}
