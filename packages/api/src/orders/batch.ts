import { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { invalid, Refusal } from '../errors/refusal.ts'
import { problem } from '../errors/schemas.ts'
import { toProblem } from '../errors/to-problem.ts'
import { faultsOf } from '../errors/validation.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { router } from '../trpc.ts'
import { createOrder } from './create.ts'
import { newOrder } from './inputs.ts'
import { presentOrder, withItems } from './read.ts'
import { order } from './schemas.ts'

const MOST_ORDERS = 500
/** For each order, so that a body of junk does not get an answer many times its size. */
const MOST_FAULTS = 100

const newBatch = z.strictObject({
  orders: z
    .array(z.union([newOrder, z.unknown().describe('Anything else gets a 400 of its own.')]))
    .min(1)
    .max(MOST_ORDERS)
    .describe('Each as `POST /orders` takes it.'),
})

const result = z.object({
  status: z.int().meta({ description: 'What `POST /orders` would have answered.', examples: [201] }),
  order: order.nullable().describe('Null when it was refused.'),
  error: problem.nullable().meta({ description: 'Null when it was created.', examples: [null] }),
})

const create = procedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/order-batches',
      tags: ['Orders'],
      summary: 'Create many orders',
      description: 'Takes up to 500 orders, one after another. Each stands or falls alone.',
    },
  })
  .input(newBatch)
  .output(z.object({ results: z.array(result).describe('One for each order, in the same sequence.') }))
  .mutation(async ({ ctx, input }) => {
    // Several orders lock their stock rows in no fixed order.
    await enterAlone(ctx.tx)
    const outcomes: (string | Refusal)[] = []
    for (const each of input.orders) outcomes.push(await attempt(ctx, each))

    const ids = outcomes.filter((outcome) => typeof outcome === 'string')
    const rows = await ctx.tx.order.findMany({ where: { id: { in: ids } }, include: withItems })
    const created = new Map(rows.map((row) => [row.id, presentOrder(row, ctx.caller)]))
    const occasion = { language: ctx.language, requestId: ctx.requestId, instance: href`/order-batches` }
    return {
      results: outcomes.map((outcome, index) => {
        if (typeof outcome === 'string')
          return { status: 201, order: created.get(outcome) ?? null, error: null }
        const faults = outcome.faults.map((fault) => ({ ...fault, path: ['orders', index, ...fault.path] }))
        const error = toProblem(outcome.with(faults), occasion)
        return { status: error.status, order: null, error }
      }),
    }
  })

/** The new order's ID, or why there is none. */
async function attempt(ctx: WriteContext, given: unknown): Promise<string | Refusal> {
  const { data, error } = newOrder.safeParse(given)
  if (error) return invalid(...faultsOf(error.issues.slice(0, MOST_FAULTS)).slice(0, MOST_FAULTS))
  await ctx.tx.$executeRaw`SAVEPOINT one_order`
  try {
    const { id } = await createOrder(ctx, data)
    await ctx.tx.$executeRaw`RELEASE one_order`
    return id
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause
    await ctx.tx.$executeRaw`ROLLBACK TO one_order`
    return cause
  }
}

export const orderBatchesRouter = router({ create })
