import type { Prisma } from '@waybill/db'
import { z } from 'zod'
import { type Caller, hasScope } from '../callers/caller.ts'
import { skuId } from '../catalog/schemas.ts'
import { containing, paginate } from '../lists/paginate.ts'
import { listOf, listParameters, MOST_IN_PAGE, type Sorting } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { procedure } from '../procedure.ts'
import { currency } from '../values/money.ts'
import { oneOrMore, text } from '../values/text.ts'
import { between, period } from '../values/time.ts'
import { channel, embed, orderReference } from './inputs.ts'
import { including, presentOrder } from './read.ts'
import { HOLD_REASONS, order, ORDER_STATUSES, PAYMENT_STATUSES } from './schemas.ts'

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
  byDefault: '-createdAt',
  tieBreaker: 'id',
}

export const orderFilters = {
  status: oneOrMore(ORDER_STATUSES).optional().describe('Only orders in one of these statuses.'),
  holdReason: oneOrMore(HOLD_REASONS).optional().describe('Only orders held for one of these reasons.'),
  paymentStatus: oneOrMore(PAYMENT_STATUSES)
    .optional()
    .describe('Only orders with one of these payment statuses.'),
  currency: currency.optional().describe('Only this currency.'),
  channel: channel.optional().describe('Only this channel.'),
  customerId: text(200).optional().describe('Only this customer.'),
  externalId: text(200).optional().describe("Only orders with this channel's number."),
  skuId: skuId.optional().describe('Only orders with a line of this SKU.'),
  ...period('placedAt'),
}

const parameters = z.strictObject({
  ...orderFilters,
  ids: z
    .array(orderReference)
    .min(1)
    .max(MOST_IN_PAGE)
    .optional()
    .describe('Only orders with one of these IDs.'),
  embed,
  ...listParameters(
    sorting,
    'the ID, number, external ID, customer ID, SKUs, tracking numbers and, with `pii:read`, the name, email and phone',
  ),
})

export const list = procedure('orders:read')
  .meta({ openapi: { method: 'GET', path: '/orders', tags: ['Orders'], summary: 'List orders', list: true } })
  .input(parameters.prefault({}))
  .output(listOf(order))
  .query(({ ctx: { tx, caller }, input }) =>
    paginate(input, {
      path: href`/orders`,
      sorting,
      where: { ...filterOf(input, caller), id: { in: input.ids } },
      count: (filter) => tx.order.count(filter),
      find: (window) => tx.order.findMany({ ...window, include: including(input.embed) }),
      present: (row) => presentOrder(row, caller),
    }),
  )

export function filterOf(
  input: Pick<z.output<typeof parameters>, keyof typeof orderFilters | 'q'>,
  caller: Caller,
): Prisma.OrderWhereInput {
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
    placedAt: between(input.startDate, input.endDate),
    ...(input.skuId && { items: { some: { skuId: input.skuId } } }),
    ...(q && { OR: matching(q, caller) }),
  }
}

function matching(q: string, caller: Caller): Prisma.OrderWhereInput[] {
  const holds = containing(q)
  const number = /^#?(\d{1,9})$/.exec(q)?.[1]
  const inAddress = (part: string): Prisma.OrderWhereInput => ({
    shippingAddress: { path: [part], string_contains: holds.contains, mode: holds.mode },
  })
  return [
    { id: q },
    ...(number ? [{ number: Number(number) }] : []),
    { externalId: holds },
    { customerId: holds },
    { items: { some: { skuId: q } } },
    { shipments: { some: { trackingNumber: holds } } },
    // A search would give away what the mask hides.
    ...(hasScope(caller, 'pii:read') ? [{ email: holds }, inAddress('name'), inAddress('phone')] : []),
  ]
}
