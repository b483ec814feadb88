import { anyOf, defineQuery, equalsIfGiven, type Params, type RowOf } from '@waybill/db'
import { RESERVING_STATUSES } from '@waybill/domain'
import { sql } from 'kysely'
import { z } from 'zod'
import { queryProcedure } from '../../platform/procedure.ts'
import { warehouseCode } from '../inventory/index.ts'
import { LEFT_TO_SHIP, orderIdParam } from '../orders/index.ts'
import { compareByBin, MAX_PICK_LIST_ORDERS, pickListResult, type PickList } from './schemas.ts'

interface PickFilters {
  /** Null for the oldest orders that are ready to ship. */
  orderIds: string[] | null
  channel: string | null
  warehouse: string | null
}

/** A row for each reservation, and one for each line that is left to ship without any: an untracked one. */
const selectLines = defineQuery((qb, { orderIds, channel, warehouse }: Params<PickFilters>) =>
  qb
    .with(
      (cte) => cte('wanted').notMaterialized(),
      (q) =>
        q
          .selectFrom('orderItems as i')
          .leftJoin('reservations as r', (join) =>
            join.onRef('r.orderId', '=', 'i.orderId').onRef('r.itemId', '=', 'i.id'),
          )
          .select([
            'i.orderId',
            'i.id as itemId',
            'i.skuId',
            'i.name',
            'i.position',
            'r.warehouseCode as warehouse',
          ])
          .select(({ fn }) => fn.coalesce('r.quantity', LEFT_TO_SHIP).as('quantity'))
          .where(LEFT_TO_SHIP, '>', 0)
          .where((eb) =>
            eb('r.warehouseCode', 'is', null).or(
              equalsIfGiven(eb.ref('r.warehouseCode').$notNull(), warehouse),
            ),
          ),
    )
    .with('chosen', (q) =>
      q
        .selectFrom('orders as o')
        .select([
          'id',
          'number',
          sql<number>`(row_number() over (order by placed_at, number))::int`.as('rank'),
        ])
        .where((eb) =>
          eb
            .case()
            .when(sql<boolean>`${orderIds}::text[] is null`)
            .then(eb('status', 'in', ['CONFIRMED', 'PARTIALLY_SHIPPED']))
            .else(
              eb('id', '=', sql<string>`any(${orderIds}::text[])`).and('status', 'in', RESERVING_STATUSES),
            )
            .end(),
        )
        .where((eb) => equalsIfGiven(eb.ref('channel'), channel))
        .where((eb) => eb.exists(eb.selectFrom('wanted').select('itemId').whereRef('orderId', '=', 'o.id')))
        .orderBy('placedAt')
        .orderBy('number')
        // One more tells whether the list is complete.
        .limit(MAX_PICK_LIST_ORDERS + 1),
    )
    .selectFrom('chosen as o')
    .innerJoin('wanted as w', 'w.orderId', 'o.id')
    .leftJoin('stockLevels as l', (join) =>
      join.onRef('l.skuId', '=', 'w.skuId').onRef('l.warehouseCode', '=', 'w.warehouse'),
    )
    .select([
      'w.warehouse',
      'l.location',
      'w.itemId',
      'w.skuId',
      'w.name',
      'w.quantity',
      'o.id as orderId',
      'o.number as orderNumber',
      'o.rank',
    ])
    .orderBy('w.skuId')
    .orderBy('o.number')
    .orderBy('w.position'),
)

const selectOrders = defineQuery((qb, { ids, channel }: Params<{ ids: string[]; channel: string | null }>) =>
  qb
    .selectFrom('orders')
    .select(['id as orderId', 'number as orderNumber', 'status'])
    .where('id', '=', anyOf(ids))
    .where('erasedAt', 'is', null)
    .where((eb) => equalsIfGiven(eb.ref('channel'), channel))
    .orderBy('number'),
)

export const pickList = queryProcedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/pick-list',
      tags: ['Fulfilment'],
      summary: 'Get what to pick, sorted by bin',
      description:
        'What the orders have left to ship: their reserved units in `picks`, and their lines of untracked SKUs in `untracked`. Nothing of a held order is on it.',
    },
  })
  .input(
    z
      .strictObject({
        orderIds: z
          .array(orderIdParam)
          .min(1)
          .max(MAX_PICK_LIST_ORDERS)
          .optional()
          .describe(
            `By default, the ${MAX_PICK_LIST_ORDERS} oldest orders that are ready to ship. About 150 IDs fit in a URL that any proxy takes, so ask for more in parts.`,
          ),
        warehouse: warehouseCode.optional().describe('Only the `picks` of this warehouse.'),
      })
      .prefault({}),
  )
  .output(pickListResult)
  .query(async ({ ctx: { db, channel }, input: { orderIds, warehouse = null } }) => {
    const rows = await selectLines(db, { orderIds: orderIds ?? null, channel, warehouse })
    const listed = new Set(rows.map(({ orderId }) => orderId))
    const ids = orderIds?.filter((id) => !listed.has(id)) ?? []
    return {
      ...splitLines(rows.filter(({ rank }) => rank <= MAX_PICK_LIST_ORDERS)),
      skipped: ids.length > 0 ? await selectOrders(db, { ids, channel }) : [],
      hasMore: listed.size > MAX_PICK_LIST_ORDERS,
    }
  })

function splitLines(lines: RowOf<typeof selectLines>[]): Pick<PickList, 'picks' | 'untracked'> {
  return {
    picks: lines
      .flatMap(({ warehouse, ...line }) => (warehouse === null ? [] : { ...line, warehouse }))
      .sort(compareByBin),
    untracked: lines.filter(({ warehouse }) => warehouse === null),
  }
}
