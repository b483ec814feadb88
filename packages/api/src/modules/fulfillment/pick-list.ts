import { defineQuery, equalsIfGiven, type Params } from '@waybill/db'
import { sql } from 'kysely'
import { z } from 'zod'
import { queryProcedure } from '../../platform/procedure.ts'
import { warehouseCode } from '../inventory/index.ts'
import { orderIdParam } from '../orders/index.ts'
import { pick, type PickLine } from './schemas.ts'

/** So that bin A-2 comes before A-10. */
const { compare } = new Intl.Collator('en', { numeric: true })

const MAX_ORDERS = 100

interface PickFilters {
  /** Null for the oldest orders that are ready to ship. */
  orderIds: string[] | null
  channel: string | null
  warehouse: string | null
}

const selectPicks = defineQuery((qb, { orderIds, channel, warehouse }: Params<PickFilters>) =>
  qb
    .with(
      (cte) => cte('wanted').notMaterialized(),
      (q) =>
        q
          .selectFrom('reservations')
          .selectAll()
          .where((eb) => equalsIfGiven(eb.ref('warehouseCode'), warehouse)),
    )
    .with('chosen', (q) =>
      q
        .selectFrom('orders as o')
        .select(['id', 'number'])
        .where((eb) =>
          eb
            .case()
            .when(sql<boolean>`${orderIds}::text[] is null`)
            .then(eb('status', 'in', ['CONFIRMED', 'PARTIALLY_SHIPPED']))
            .else(eb('id', '=', sql<string>`any(${orderIds}::text[])`))
            .end(),
        )
        .where((eb) => equalsIfGiven(eb.ref('channel'), channel))
        .where((eb) => eb('id', 'in', eb.selectFrom('wanted').select('orderId')))
        .orderBy('placedAt')
        .orderBy('number')
        .limit(MAX_ORDERS),
    )
    .selectFrom('chosen as o')
    .innerJoin('wanted as r', 'r.orderId', 'o.id')
    .innerJoin('orderItems as i', 'i.id', 'r.itemId')
    .innerJoin('stockLevels as l', (join) =>
      join.onRef('l.skuId', '=', 'r.skuId').onRef('l.warehouseCode', '=', 'r.warehouseCode'),
    )
    .select([
      'r.warehouseCode as warehouse',
      'l.location',
      'r.itemId',
      'r.skuId',
      'i.name',
      'r.quantity',
      'o.id as orderId',
      'o.number as orderNumber',
    ])
    .orderBy('r.skuId')
    .orderBy('o.number')
    .orderBy('i.position'),
)

export const pickList = queryProcedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/pick-list',
      tags: ['Fulfilment'],
      summary: 'Get what to pick, sorted by bin',
      description: 'What the orders have reserved. Untracked SKUs reserve nothing, and so are not on it.',
    },
  })
  .input(
    z
      .strictObject({
        orderIds: z
          .array(orderIdParam)
          .min(1)
          .max(MAX_ORDERS)
          .optional()
          .describe('By default, the 100 oldest orders that are ready to ship.'),
        warehouse: warehouseCode.optional().describe('Only this warehouse.'),
      })
      .prefault({}),
  )
  .output(
    z.object({ picks: z.array(pick).describe('By warehouse, bin and SKU; SKUs with no bin come last.') }),
  )
  .query(async ({ ctx: { db, channel }, input: { orderIds, warehouse = null } }) => {
    const picks = await selectPicks(db, { orderIds: orderIds ?? null, channel, warehouse })
    return { picks: picks.sort(compareByBin) }
  })

function compareByBin(a: PickLine, b: PickLine): number {
  return (
    compare(a.warehouse, b.warehouse) ||
    Number(a.location === null) - Number(b.location === null) ||
    compare(a.location ?? '', b.location ?? '')
  )
}
