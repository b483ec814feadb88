import type { Prisma, StockMovement } from '@waybill/db'
import { z } from 'zod'
import type { Actor } from '../../platform/auth/schemas.ts'
import type { OrderScope } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, type Sorting } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { oneOrMore, pathId } from '../../platform/values/text.ts'
import { toPeriodFilter, period } from '../../platform/values/time.ts'
import { skuId } from '../catalog/index.ts'
import { inventoryErrors } from './errors.ts'
import { movement, type Movement, MOVEMENT_KINDS } from './schemas/stock.ts'
import { warehouseCode } from './schemas/warehouses.ts'

const tags = ['Stock']

export const getMovement = queryProcedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/stock-movements/{id}',
      tags,
      summary: 'Get an entry of the ledger',
      lastModified: 'createdAt',
      errors: ['MOVEMENT_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: pathId.meta(movement.shape.id.meta() ?? {}) }))
  .output(movement)
  .query(({ ctx, input }) => readMovement(ctx, input.id))

const sorting: Sorting<'createdAt' | 'quantity' | 'id'> = {
  fields: { createdAt: 'time', quantity: 'integer', id: 'text' },
  defaultSort: '-createdAt',
  tieBreaker: 'id',
}

export const listMovements = queryProcedure('stock:read')
  .meta({
    openapi: { method: 'GET', path: '/stock-movements', tags, summary: 'List the ledger', list: true },
  })
  .input(
    z
      .strictObject({
        skuId: skuId.optional().describe('Only this SKU.'),
        warehouse: warehouseCode.optional().describe('Only this warehouse.'),
        kind: oneOrMore(MOVEMENT_KINDS).optional().describe('Only these kinds.'),
        ...period('createdAt'),
        ...listParameters(sorting, 'SKUs and reasons'),
      })
      .prefault({}),
  )
  .output(listOf(movement))
  .query(({ ctx, input }) => {
    const { db } = ctx
    const where: Prisma.StockMovementWhereInput = {
      skuId: input.skuId,
      warehouseCode: input.warehouse,
      kind: { in: input.kind },
      createdAt: toPeriodFilter(input.startDate, input.endDate),
      ...toSearchFilter(input.q, 'skuId', 'reason'),
    }
    return paginate(input, {
      path: href`/stock-movements`,
      sorting,
      where,
      count: (filter) => db.stockMovement.count(filter),
      find: async (query) => maskOtherChannels(ctx, await db.stockMovement.findMany(query)),
      present: presentMovement,
    })
  })

export async function readMovement(ctx: OrderScope, id: string): Promise<Movement> {
  const [row] = await maskOtherChannels(ctx, await ctx.db.stockMovement.findMany({ where: { id } }))
  if (!row) throw createError(inventoryErrors.MOVEMENT_NOT_FOUND, id)
  return presentMovement(row)
}

const MASKED_ACTOR: Actor = { type: 'client', id: '***', name: '***' }

/**
 * All channels share one pool of stock, so everyone sees every entry. But an entry must not reveal another channel's
 * order.
 */
async function maskOtherChannels(
  { db, channel }: OrderScope,
  rows: StockMovement[],
): Promise<StockMovement[]> {
  if (!channel) return rows
  const own = await db.order.findMany({
    where: { channel, id: { in: rows.flatMap(({ orderId }) => orderId ?? []) } },
    select: { id: true },
  })
  return rows.map((row) =>
    row.orderId === null || own.some(({ id }) => id === row.orderId)
      ? row
      : { ...row, orderId: null, requestId: null, actor: MASKED_ACTOR },
  )
}

function presentMovement(row: StockMovement): Movement {
  return {
    ...row,
    warehouse: row.warehouseCode,
    actor: row.actor as Actor,
    createdAt: row.createdAt.toISOString(),
  }
}
