import type { z } from 'zod'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { requireSku } from '../catalog/index.ts'
import { recordCheckedMovements } from './ledger.ts'
import { readMovement } from './movements.ts'
import { readWarehouse } from './read-warehouse.ts'
import { movement, newMovement } from './schemas/stock.ts'

export const adjust = mutationProcedure('stock:write')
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
  .mutation(async ({ ctx, input }) => readMovement(ctx, await adjustStock(ctx.uow, input)))

async function adjustStock(uow: UnitOfWork, input: z.output<typeof newMovement>): Promise<string> {
  lockStock(uow, 'exclusive')
  await readWarehouse(uow.db, input.warehouse, 'warehouse')
  await requireSku(uow.db, input.skuId)
  const [id] = await recordCheckedMovements(uow, [{ ...input, kind: 'ADJUSTMENT' }])
  return id as string
}
