import { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { invalid, Refusal, refusal } from '../errors/refusal.ts'
import { problem } from '../errors/schemas.ts'
import { toProblem } from '../errors/to-problem.ts'
import { faultsOf } from '../errors/validation.ts'
import { newId } from '../ids.ts'
import { href } from '../paths.ts'
import { requireChannel } from '../policy/access.ts'
import { procedure } from '../procedure.ts'
import { enterAlone } from '../stock/gate.ts'
import { lockPool, skuIdsOf } from '../stock/reservations.ts'
import { router } from '../trpc.ts'
import { draftOrder } from './create.ts'
import { offersOf } from './demand.ts'
import { type NewOrder, newOrder } from './inputs.ts'
import { type OrderDraft, placeOrders, planOrder } from './place.ts'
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
    const outcomes = await createOrders(ctx, input.orders.map(check))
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

function check(given: unknown): NewOrder | Refusal {
  const { data, error } = newOrder.safeParse(given)
  return error ? invalid(...faultsOf(error.issues.slice(0, MOST_FAULTS)).slice(0, MOST_FAULTS)) : data
}

/**
 * Each new order's ID, or why there is none. The orders are tried on the stock in memory, and those that stand
 * are placed together, so other changes of stock wait for a few statements and not for thousands.
 */
async function createOrders(
  ctx: WriteContext,
  inputs: (NewOrder | Refusal)[],
): Promise<(string | Refusal)[]> {
  const { tx } = ctx
  const valid = inputs.flatMap((input) => (input instanceof Refusal ? [] : input))
  // Alone, no twin can arrive between the trial and the placing, and fail them all.
  await enterAlone(tx)
  const skuIds = skuIdsOf(valid.flatMap(({ items }) => items))
  const offers = await offersOf(tx, skuIds)
  const pool = await lockPool(tx, skuIds)
  const taken = await tx.order.findMany({
    where: { externalId: { in: valid.flatMap(({ externalId }) => externalId ?? []) } },
    select: { id: true, channel: true, externalId: true },
  })

  const standing: OrderDraft[] = []
  function attempt(input: NewOrder): string {
    requireChannel(ctx.channel, input.channel)
    const draft = { ...draftOrder(input, offers), id: newId('ord') }
    const { id, channel, externalId } = draft
    const twin = taken.find((each) => each.channel === channel && each.externalId === externalId)
    if (twin && externalId !== null)
      throw refusal('ORDER_ALREADY_EXISTS', { ...twin, externalId }).at(['externalId'])
    planOrder(draft, pool, offers)
    taken.push({ id, channel, externalId })
    standing.push(draft)
    return id
  }

  const outcomes = inputs.map((input) => {
    try {
      return input instanceof Refusal ? input : attempt(input)
    } catch (error) {
      if (error instanceof Refusal) return error
      throw error
    }
  })
  await placeOrders(ctx, standing, offers)
  return outcomes
}

export const orderBatchesRouter = router({ create })
