import type { Prisma, StockTransfer } from '@waybill/db'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { createId } from '../../platform/ids.ts'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { pathId } from '../../platform/values/text.ts'
import { requireSku } from '../catalog/index.ts'
import { inventoryErrors } from './errors.ts'
import { recordCheckedMovements } from './ledger.ts'
import { readWarehouse } from './read-warehouse.ts'
import { newTransfer, transfer, type Transfer } from './schemas/stock.ts'

const tags = ['Stock']

export const create = mutationProcedure('stock:write')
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
  .mutation(async ({ ctx, input }) => presentTransfer(await transferStock(ctx.uow, input)))

/** What is available over all warehouses stays the same, so no held order can be released by it. */
async function transferStock(uow: UnitOfWork, input: z.output<typeof newTransfer>): Promise<StockTransfer> {
  const { db } = uow
  const { skuId, from, to, quantity } = input
  if (from === to)
    throw createValidationError({
      path: ['to'],
      detail: msg('Must be another warehouse.', '必须是另一个仓库。'),
    })
  lockStock(uow, 'exclusive')
  await readWarehouse(db, from, 'from')
  await readWarehouse(db, to, 'to')
  await requireSku(db, skuId)

  const reason = input.reason || `${from} → ${to}`
  await recordCheckedMovements(uow, [
    { skuId, kind: 'TRANSFER', reason, warehouse: from, quantity: -quantity },
    { skuId, kind: 'TRANSFER', reason, warehouse: to, quantity },
  ])
  return db.stockTransfer.create({ data: { id: createId('trf'), ...input } })
}

export const get = queryProcedure('stock:read')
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
  .input(z.strictObject({ id: pathId.meta(transfer.shape.id.meta() ?? {}) }))
  .output(transfer)
  .query(async ({ ctx, input: { id } }) => {
    const row = await ctx.db.stockTransfer.findUnique({ where: { id } })
    if (!row) throw createError(inventoryErrors.TRANSFER_NOT_FOUND, id)
    return presentTransfer(row)
  })

export const list = queryProcedure('stock:read')
  .meta({ openapi: { method: 'GET', path: '/stock-transfers', tags, summary: 'List transfers', list: true } })
  .input(z.strictObject(listParameters(newestFirst, 'SKUs and reasons')).prefault({}))
  .output(listOf(transfer))
  .query(({ ctx: { db }, input }) => {
    const where: Prisma.StockTransferWhereInput = toSearchFilter(input.q, 'skuId', 'reason')
    return paginate(input, {
      path: href`/stock-transfers`,
      sorting: newestFirst,
      where,
      count: (filter) => db.stockTransfer.count(filter),
      find: (query) => db.stockTransfer.findMany(query),
      present: presentTransfer,
    })
  })

function presentTransfer(row: StockTransfer): Transfer {
  return { ...row, createdAt: row.createdAt.toISOString() }
}
