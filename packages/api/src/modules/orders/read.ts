import type { Order as OrderRow, Prisma } from '@waybill/db'
import { canSeeChannel } from '../../platform/auth/caller.ts'
import type { OrderScope, ReadContext } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { erasureErrors } from '../../platform/errors/erasure.ts'
import { orderErrors } from './errors.ts'
import { presentOrder } from './present.ts'
import type { EMBEDS, Order } from './schemas/order.ts'

export type Embed = readonly (typeof EMBEDS)[number][] | undefined

export const withItems = { items: { orderBy: { position: 'asc' } } } as const

export function toInclude(
  embed: Embed,
): typeof withItems & Pick<Prisma.OrderInclude, (typeof EMBEDS)[number]> {
  const newestFirst = { orderBy: [{ createdAt: 'desc' }, { id: 'desc' }] }
  return { ...withItems, ...Object.fromEntries((embed ?? []).map((list) => [list, newestFirst])) }
}

/**
 * Rejects an order that does not exist or was erased. To a caller who is bound to another channel, it is always a 404.
 */
export function requireVisible<Row extends { channel: string; erasedAt: Date | null }>(
  row: Row | null | undefined,
  id: string,
  scope: Pick<OrderScope, 'channel'>,
): Row {
  if (!row || !canSeeChannel(scope, row.channel)) throw createError(orderErrors.ORDER_NOT_FOUND, id)
  if (row.erasedAt) throw createError(erasureErrors.ORDER_ERASED, id)
  return row
}

export async function requireOrder(ctx: OrderScope, id: string): Promise<OrderRow> {
  return requireVisible(await ctx.db.order.findUnique({ where: { id } }), id, ctx)
}

export async function readOrder({ db, caller }: ReadContext, id: string, embed?: Embed): Promise<Order> {
  const row = await db.order.findUnique({ where: { id }, include: toInclude(embed) })
  return presentOrder(requireVisible(row, id, caller), caller)
}
