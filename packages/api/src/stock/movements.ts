import type { Prisma, StockMovement } from '@waybill/db'
import { z } from 'zod'
import type { Actor } from '../callers/schemas.ts'
import { skuId } from '../catalog/schemas.ts'
import type { Reach } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, type Sorting } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { oneOrMore, reference } from '../values/text.ts'
import { between, period } from '../values/time.ts'
import { warehouseCode } from '../warehouses/schemas.ts'
import { type Movement, movement, MOVEMENT_KINDS } from './schemas.ts'

const tags = ['Stock']

export const get = procedure('stock:read')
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
  .input(z.strictObject({ id: reference.meta(movement.shape.id.meta() ?? {}) }))
  .output(movement)
  .query(({ ctx, input }) => readMovement(ctx, input.id))

const sorting: Sorting<'createdAt' | 'quantity' | 'id'> = {
  fields: { createdAt: 'time', quantity: 'integer', id: 'text' },
  byDefault: '-createdAt',
  tieBreaker: 'id',
}

export const list = procedure('stock:read')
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
    const { tx } = ctx
    const where: Prisma.StockMovementWhereInput = {
      skuId: input.skuId,
      warehouseCode: input.warehouse,
      kind: { in: input.kind },
      createdAt: between(input.startDate, input.endDate),
      ...searching(input.q, 'skuId', 'reason'),
    }
    return paginate(input, {
      path: href`/stock-movements`,
      sorting,
      where,
      count: (filter) => tx.stockMovement.count(filter),
      find: async (window) => withoutOtherChannels(ctx, await tx.stockMovement.findMany(window)),
      present: presentMovement,
    })
  })

export async function readMovement(ctx: Reach, id: string): Promise<Movement> {
  const [row] = await withoutOtherChannels(ctx, await ctx.tx.stockMovement.findMany({ where: { id } }))
  if (!row) throw refusal('MOVEMENT_NOT_FOUND', id)
  return presentMovement(row)
}

const SOMEONE: Actor = { type: 'client', id: '***', name: '***' }

/** Stock is one pool, so its ledger is whole for everyone. But an entry leads to no other channel's order. */
async function withoutOtherChannels({ tx, channel }: Reach, rows: StockMovement[]): Promise<StockMovement[]> {
  if (!channel) return rows
  const own = await tx.order.findMany({
    where: { channel, id: { in: rows.flatMap(({ orderId }) => orderId ?? []) } },
    select: { id: true },
  })
  return rows.map((row) =>
    row.orderId === null || own.some(({ id }) => id === row.orderId)
      ? row
      : { ...row, orderId: null, requestId: null, actor: SOMEONE },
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
