import { z } from 'zod'
import { requireChannel } from '../../platform/auth/access.ts'
import { ApiError } from '../../platform/errors/api-error.ts'
import { problem } from '../../platform/errors/schemas.ts'
import { toProblem } from '../../platform/errors/to-problem.ts'
import { createValidationError, toFieldErrors } from '../../platform/errors/validation.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { toOrderDraft } from './draft.ts'
import { rejectDuplicate } from './duplicates.ts'
import { insertOrders } from './insert.ts'
import { type PlannedOrder, planOrder } from './plan.ts'
import { presentOrder } from './present.ts'
import { withItems } from './read.ts'
import { lockPoolAndReadSkus } from './reserve.ts'
import { newOrder, type NewOrder } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

const MAX_ORDERS = 500
/** For each order, so that a body of junk does not get a response many times its size. */
const MAX_FIELD_ERRORS = 100

const newBatch = z.strictObject({
  orders: z
    .array(z.union([newOrder, z.unknown().describe('Anything else gets a 400 of its own.')]))
    .min(1)
    .max(MAX_ORDERS)
    .describe('Each as `POST /orders` takes it.'),
})

const result = z.object({
  status: z.int().meta({ description: 'What `POST /orders` would have returned.', examples: [201] }),
  order: order.nullable().describe('Null when it was rejected.'),
  error: problem.nullable().meta({ description: 'Null when it was created.', examples: [null] }),
})

export const create = mutationProcedure('orders:write')
  .meta({
    openapi: {
      method: 'POST',
      path: '/order-batches',
      tags: ['Orders'],
      summary: 'Create many orders',
      description: 'Takes up to 500 orders, one after another. Each succeeds or fails on its own.',
    },
  })
  .input(newBatch)
  .output(z.object({ results: z.array(result).describe('One for each order, in the same sequence.') }))
  .mutation(async ({ ctx, input }) => {
    const outcomes = await createOrders(ctx.uow, input.orders.map(parseOrder))
    const ids = outcomes.filter((outcome) => typeof outcome === 'string')
    const rows = await ctx.db.order.findMany({ where: { id: { in: ids } }, include: withItems })
    const created = new Map(rows.map((row) => [row.id, presentOrder(row, ctx.caller)]))
    const problemContext = {
      language: ctx.language,
      requestId: ctx.requestId,
      instance: href`/order-batches`,
    }
    return {
      results: outcomes.map((outcome, index) => {
        if (typeof outcome === 'string')
          return { status: 201, order: created.get(outcome) ?? null, error: null }
        const fieldErrors = outcome.fieldErrors.map((each) => ({
          ...each,
          path: ['orders', index, ...each.path],
        }))
        const error = toProblem(outcome.withFieldErrors(fieldErrors), problemContext)
        return { status: error.status, order: null, error }
      }),
    }
  })

function parseOrder(given: unknown): NewOrder | ApiError {
  const { data, error } = newOrder.safeParse(given)
  return error
    ? createValidationError(
        ...toFieldErrors(error.issues.slice(0, MAX_FIELD_ERRORS)).slice(0, MAX_FIELD_ERRORS),
      )
    : data
}

/**
 * Each new order's ID, or why there is none. The orders are planned on the stock in memory, and those that pass are
 * inserted together, so other changes of stock wait for a few statements and not for thousands.
 */
async function createOrders(
  uow: UnitOfWork,
  inputs: (NewOrder | ApiError)[],
): Promise<(string | ApiError)[]> {
  const valid = inputs.flatMap((input) => (input instanceof ApiError ? [] : input))
  // Exclusive, so that no duplicate can arrive between planning and inserting, and fail them all.
  lockStock(uow, 'exclusive')
  const { pool, skus } = await lockPoolAndReadSkus(
    uow,
    valid.flatMap(({ items }) => items),
  )
  const existing = await uow.db.order.findMany({
    where: { externalId: { in: valid.flatMap(({ externalId }) => externalId ?? []) } },
    select: { id: true, channel: true, externalId: true },
  })

  const planned: PlannedOrder[] = []
  function plan(input: NewOrder): string {
    requireChannel(uow.channel, input.channel)
    const draft = toOrderDraft(input, skus)
    const { channel, externalId } = draft
    const other = existing.find((each) => each.channel === channel && each.externalId === externalId)
    if (other && externalId !== null) rejectDuplicate({ ...other, externalId })
    const order = planOrder(draft, pool, skus)
    existing.push(order)
    planned.push(order)
    return order.id
  }

  const outcomes = inputs.map((input) => {
    try {
      return input instanceof ApiError ? input : plan(input)
    } catch (error) {
      if (error instanceof ApiError) return error
      throw error
    }
  })
  await insertOrders(uow, planned)
  return outcomes
}
