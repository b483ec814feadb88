import type { Prisma, Queryable } from '@waybill/db'
import { HOLD_REASONS, ORDER_STATUSES, PAYMENT_STATUSES } from '@waybill/domain'
import { z } from 'zod'
import type { Caller } from '../../platform/auth/caller.ts'
import { paginate } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, MAX_PAGE_SIZE, type Sorting } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { currency } from '../../platform/values/money.ts'
import { channelDocs, oneOrMore, text } from '../../platform/values/text.ts'
import { toPeriodFilter, period } from '../../platform/values/time.ts'
import { skuId } from '../catalog/index.ts'
import { findOverpaidOrderIds } from './overpaid.ts'
import { presentOrder } from './present.ts'
import { toInclude } from './read.ts'
import { embed, orderIdParam } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'
import { toSearchFilters } from './search.ts'

const sorting: Sorting<
  'createdAt' | 'updatedAt' | 'placedAt' | 'number' | 'totalAmount' | 'status' | 'channel' | 'id'
> = {
  fields: {
    createdAt: 'time',
    updatedAt: 'time',
    placedAt: 'time',
    number: 'integer',
    totalAmount: 'decimal',
    status: ORDER_STATUSES,
    channel: 'text',
    id: 'text',
  },
  defaultSort: '-createdAt',
  tieBreaker: 'id',
}

export const orderFilters = {
  status: oneOrMore(ORDER_STATUSES).optional().describe('Only orders in one of these statuses.'),
  holdReason: oneOrMore(HOLD_REASONS).optional().describe('Only orders held for one of these reasons.'),
  paymentStatus: oneOrMore(PAYMENT_STATUSES)
    .optional()
    .describe('Only orders with one of these payment statuses.'),
  overpaid: z.boolean().optional().describe('Only orders on which money is owed back, or only the others.'),
  currency: currency.optional().describe('Only this currency.'),
  // Piped, so that the OpenAPI document gains no length limits, which would read as a break.
  channel: z
    .string()
    .pipe(text(200).trim().min(1).toUpperCase())
    .optional()
    .meta({ ...channelDocs, description: 'Only this channel, in any letter case.' }),
  customerId: text(200).optional().describe('Only this customer.'),
  externalId: text(200).optional().describe("Only orders with this channel's number."),
  skuId: skuId.optional().describe('Only orders with a line of this SKU.'),
  ...period('placedAt'),
}

const parameters = z.strictObject({
  ...orderFilters,
  ids: z
    .array(orderIdParam)
    .min(1)
    .max(MAX_PAGE_SIZE)
    .optional()
    .describe('Only orders with one of these IDs.'),
  embed,
  ...listParameters(
    sorting,
    'the ID, number, external ID, customer ID, SKUs, tracking numbers and, with `pii:read`, the name, email and phone. Accents and letter case are ignored',
  ),
})

export const list = queryProcedure('orders:read')
  .meta({ openapi: { method: 'GET', path: '/orders', tags: ['Orders'], summary: 'List orders', list: true } })
  .input(parameters.prefault({}))
  .output(listOf(order))
  .query(async ({ ctx: { db, caller }, input }) =>
    paginate(input, {
      path: href`/orders`,
      sorting,
      where: { AND: [await toOrderFilter(db, input, caller), { id: { in: input.ids } }] },
      count: (filter) => db.order.count(filter),
      find: (query) => db.order.findMany({ ...query, include: toInclude(input.embed) }),
      present: (row) => presentOrder(row, caller),
    }),
  )

export async function toOrderFilter(
  db: Queryable,
  input: Pick<z.output<typeof parameters>, keyof typeof orderFilters | 'q'>,
  caller: Caller,
): Promise<Prisma.OrderWhereInput> {
  const q = input.q?.trim()
  return {
    erasedAt: null,
    status: { in: input.status },
    holdReason: { in: input.holdReason },
    paymentStatus: { in: input.paymentStatus },
    currency: input.currency,
    channel: input.channel,
    ...(caller.channel && { AND: { channel: caller.channel } }),
    customerId: input.customerId,
    externalId: input.externalId,
    placedAt: toPeriodFilter(input.startDate, input.endDate),
    ...(input.skuId && { items: { some: { skuId: input.skuId } } }),
    ...(input.overpaid !== undefined && {
      id: { [input.overpaid ? 'in' : 'notIn']: await findOverpaidOrderIds(db) },
    }),
    ...(q && { OR: await toSearchFilters(db, q, caller) }),
  }
}
