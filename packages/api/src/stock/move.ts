import type { Transaction } from '@waybill/db'
import type { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { refusal } from '../errors/refusal.ts'
import { releaseWhatFits } from '../orders/holds.ts'
import { procedure } from '../procedure.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { enterAlone } from './gate.ts'
import { type Level, openLevels, record } from './ledger.ts'
import { readMovement } from './movements.ts'
import { MOST_ON_HAND, movement, newMovement } from './schemas.ts'

export const move = procedure('stock:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/stock-movements',
      tags: ['Stock'],
      summary: 'Bring stock in or take it out',
      description: 'Stock that arrives releases orders held for a shortage, oldest first.',
      successStatus: 201,
      location: '/stock-movements/{id}',
      errors: ['WAREHOUSE_NOT_FOUND', 'SKU_NOT_FOUND', 'STOCK_NOT_ENOUGH', 'STOCK_LOCKED', 'STOCK_TOO_LARGE'],
    },
  })
  .input(newMovement)
  .output(movement)
  .mutation(async ({ ctx, input }) => readMovement(ctx, await moveStock(ctx, input)))

async function moveStock(ctx: WriteContext, input: z.output<typeof newMovement>): Promise<string> {
  const { tx } = ctx
  const { skuId, warehouse, quantity } = input
  await enterAlone(tx)
  await readWarehouse(tx, warehouse, 'warehouse')
  await requireSku(tx, skuId)
  for (const { level } of await openLevels(tx, [input])) requireRoom(level, quantity)

  const [id] = await record(ctx, [{ ...input, kind: 'ADJUSTMENT' }])
  if (quantity > 0) await releaseWhatFits(ctx, [skuId])
  return id as string
}

export async function requireSku(tx: Transaction, skuId: string): Promise<void> {
  if ((await tx.sku.count({ where: { skuId } })) === 0) throw refusal('SKU_NOT_FOUND', skuId).at(['skuId'])
}

/** Refuses a change that would take out more than is available, or pass the limit. */
export function requireRoom({ skuId, onHand, reserved }: Level, quantity: number): void {
  const after = onHand + quantity
  const available = onHand - reserved
  if (after > MOST_ON_HAND) throw refusal('STOCK_TOO_LARGE', skuId).at(['quantity'])
  if (after < 0) {
    throw refusal('STOCK_NOT_ENOUGH', { skuId, available, needed: -quantity, by: 'movement' }).at([
      'quantity',
    ])
  }
  if (after < reserved) throw refusal('STOCK_LOCKED', { skuId, available, reserved }).at(['quantity'])
}

/** Books an order's units back in, for the lines that name a warehouse. The caller is alone behind the gate. */
export async function bringIn(
  ctx: WriteContext,
  kind: 'VOID' | 'RETURN',
  orderId: string,
  lines: readonly { skuId: string | null; warehouse: string | null; quantity: number }[],
): Promise<void> {
  const entries = lines.flatMap(({ skuId, warehouse, quantity }) =>
    skuId === null || warehouse === null ? [] : [{ skuId, warehouse, quantity, kind, orderId }],
  )
  for (const { place, level } of await openLevels(ctx.tx, entries)) {
    requireRoom(level, place.quantity)
    level.onHand += place.quantity
  }
  await record(ctx, entries)
}
