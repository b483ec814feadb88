import type { Prisma, StockTransfer } from '@waybill/db'
import { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { invalid, refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { phrase } from '../language.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { enterAlone } from './gate.ts'
import { type Entry, openLevels, record } from './ledger.ts'
import { requireRoom, requireSku } from './move.ts'
import { newTransfer, type Transfer, transfer } from './schemas.ts'

const tags = ['Stock']

const create = procedure('stock:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/stock-transfers',
      tags,
      summary: 'Move available units to another warehouse',
      description: 'Writes two entries to the ledger, or none.',
      successStatus: 201,
      location: '/stock-transfers/{id}',
      errors: ['WAREHOUSE_NOT_FOUND', 'SKU_NOT_FOUND', 'STOCK_NOT_ENOUGH', 'STOCK_LOCKED', 'STOCK_TOO_LARGE'],
    },
  })
  .input(newTransfer)
  .output(transfer)
  .mutation(async ({ ctx, input }) => presentTransfer(await transferStock(ctx, input)))

/** What is available over all warehouses stays the same, so no held order can be released by it. */
async function transferStock(ctx: WriteContext, input: z.output<typeof newTransfer>): Promise<StockTransfer> {
  const { tx } = ctx
  const { skuId, from, to, quantity } = input
  if (from === to)
    throw invalid({ path: ['to'], detail: phrase('Must be another warehouse.', '必须是另一个仓库。') })
  await enterAlone(tx)
  await readWarehouse(tx, from, 'from')
  await readWarehouse(tx, to, 'to')
  await requireSku(tx, skuId)

  const reason = input.reason || `${from} → ${to}`
  const entries: Entry[] = [
    { skuId, kind: 'TRANSFER', reason, warehouse: from, quantity: -quantity },
    { skuId, kind: 'TRANSFER', reason, warehouse: to, quantity },
  ]
  for (const { place, level } of await openLevels(tx, entries)) requireRoom(level, place.quantity)
  await record(ctx, entries)
  return tx.stockTransfer.create({ data: { id: newId('trf'), ...input } })
}

const get = procedure('stock:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/stock-transfers/{id}',
      tags,
      summary: 'Get a transfer',
      lastModified: 'createdAt',
      errors: ['TRANSFER_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: reference.meta(transfer.shape.id.meta() ?? {}) }))
  .output(transfer)
  .query(async ({ ctx, input: { id } }) => {
    const row = await ctx.tx.stockTransfer.findUnique({ where: { id } })
    if (!row) throw refusal('TRANSFER_NOT_FOUND', id)
    return presentTransfer(row)
  })

const list = procedure('stock:read')
  .meta({ openapi: { method: 'GET', path: '/stock-transfers', tags, summary: 'List transfers', list: true } })
  .input(z.strictObject(listParameters(newestFirst, 'SKUs and reasons')).prefault({}))
  .output(listOf(transfer))
  .query(({ ctx: { tx }, input }) => {
    const where: Prisma.StockTransferWhereInput = searching(input.q, 'skuId', 'reason')
    return paginate(input, {
      path: href`/stock-transfers`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.stockTransfer.count(filter),
      find: (window) => tx.stockTransfer.findMany(window),
      present: presentTransfer,
    })
  })

export const stockTransfersRouter = router({ create, get, list })

function presentTransfer(row: StockTransfer): Transfer {
  return { ...row, createdAt: row.createdAt.toISOString() }
}
