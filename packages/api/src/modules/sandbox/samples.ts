import type { Queryable } from '@waybill/db'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import { loadSamples } from './load-samples.ts'

async function isEmpty(db: Queryable): Promise<boolean> {
  return !(await db.product.findFirst()) && !(await db.order.findFirst())
}

export const available = queryProcedure('any-caller')
  .output(z.boolean())
  .query(({ ctx }) => isEmpty(ctx.db))

export const load = mutationProcedure('owner')
  .output(z.object({ products: z.int(), orders: z.int() }))
  .mutation(async ({ ctx }) => {
    const { uow, db } = ctx
    lockStock(uow, 'exclusive')
    if (!(await isEmpty(db))) {
      throw createError(
        generalErrors.FORBIDDEN,
        msg('Sample data goes into an empty installation only.', '示例数据只能载入空的系统。'),
      )
    }

    return loadSamples(uow)
  })
