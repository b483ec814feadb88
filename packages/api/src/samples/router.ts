import type { Transaction } from '@waybill/db'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { router } from '../trpc.ts'
import { loadSamples } from './load.ts'

async function isEmpty(tx: Transaction): Promise<boolean> {
  return !(await tx.product.findFirst()) && !(await tx.order.findFirst())
}

const available = procedure('any-caller')
  .output(z.boolean())
  .query(({ ctx }) => isEmpty(ctx.tx))

const load = procedure('owner')
  .output(z.object({ products: z.int(), orders: z.int() }))
  .mutation(async ({ ctx }) => {
    const { tx } = ctx
    await enterAlone(tx)
    if (!(await isEmpty(tx))) {
      throw refusal(
        'FORBIDDEN',
        phrase('Sample data goes into an empty installation only.', '示例数据只能载入空的系统。'),
      )
    }

    return loadSamples(ctx)
  })

export const samplesRouter = router({ available, load })
