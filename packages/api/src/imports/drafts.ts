// From an order as a file gives it to one that can be placed.
import {
  failOrder,
  type FileLine,
  type FileOrder,
  type OrderEntry,
  type Row,
  type RowProblem,
} from '@waybill/order-files'
import Big from 'big.js'
import { z } from 'zod'
import { itemName, skuId } from '../catalog/schemas.ts'
import { Refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import type { Offers } from '../orders/demand.ts'
import { channel, MOST_LINES, newAddress, newItem, newOrder } from '../orders/inputs.ts'
import type { OrderDraft } from '../orders/place.ts'
import { price } from '../orders/pricing.ts'
import { amountInput } from '../values/money.ts'
import { faultsIn, type Reading } from './outcome.ts'
import { PackedRows } from './packed-rows.ts'

const units = z.int().min(0).optional()

const line = z.compile(
  z.object({
    ...newItem.shape,
    skuId: skuId.nullable(),
    name: itemName.nullable(),
    lineTotal: amountInput.optional(),
    shippedQuantity: units,
    cancelledQuantity: units,
  }),
)

const head = z.object({
  id: z
    .string()
    .regex(/^ord_[0-7][0-9a-hjkmnp-tv-z]{25}$/)
    .nullable(),
  channel: channel.nullable(),
  ...newOrder.pick({
    externalId: true,
    customerId: true,
    currency: true,
    note: true,
    discountAmount: true,
    shippingAmount: true,
    taxAmount: true,
  }).shape,
  ...newAddress.omit({ name: true, country: true }).partial().shape,
  // The sale has happened, so a misspelt address is no reason to drop it.
  email: z.string().max(254).nullable(),
  recipient: newAddress.shape.name.optional(),
})

export type FileDraft = OrderDraft & Pick<FileOrder, 'priced'>

/** An order of the file, checked and priced. */
export interface Drafted {
  rows: PackedRows
  draft: FileDraft | null
  problems: RowProblem[]
}

export function draftOf(ctx: Reading, { rows: cells, order, problems }: OrderEntry): Drafted {
  const rows = new PackedRows(cells)
  const first = order?.lines[0]?.row ?? cells[0]
  if (!order || !first) return { rows, draft: null, problems }
  const fail = (faults: RowProblem[]): Drafted => ({
    rows,
    draft: null,
    problems: failOrder(cells, [...faults, ...problems]),
  })

  const parts = Object.entries({ ...order.address, recipient: order.address?.name }).filter(
    ([, value]) => value,
  )
  const faults = [
    ...faultsIn(ctx, head, { ...order, state: undefined, ...Object.fromEntries(parts) }, first),
    ...order.lines.flatMap((each) => faultsIn(ctx, line, each, each.row)),
    ...order.lines.filter((each) => isOverdone(each, order)).map(({ row }) => overdone(ctx, row)),
    ...(order.lines.length > MOST_LINES ? [tooManyLines(first)] : []),
  ]
  if (faults.length > 0) return fail(faults)

  try {
    const draft = priced(ctx, order)
    return { rows, draft, problems: [...totalMismatch(ctx, order, draft), ...problems] }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return fail([
      { row: first, column: null, code: 'VALUE_INVALID', detail: error.detail, outcome: 'failed' },
    ])
  }
}

function priced({ options, channel: bound }: Reading, order: FileOrder): FileDraft {
  const lines = order.lines.map(
    ({ skuId, name, quantity, unitPrice, lineTotal, shippedQuantity, cancelledQuantity }) => ({
      skuId,
      quantity,
      unitPrice,
      shippedQuantity,
      cancelledQuantity,
      exactTotal: lineTotal,
      // Left empty here, and filled from the catalogue when the order is placed.
      name: name ?? '',
    }),
  )
  return {
    ...price(lines, order),
    id: order.id ?? undefined,
    priced: order.priced,
    channel: options.channel ?? order.channel ?? bound ?? 'IMPORT',
    externalId: order.externalId,
    customerId: order.customerId,
    email: order.email,
    shippingAddress: order.address,
    note: order.note,
    placedAt: order.placedAt ?? new Date().toISOString(),
    onShortage: 'HOLD',
    history: order.state === 'OPEN' ? (hasLeft(order) ? 'SHIPPED' : undefined) : order.state,
  }
}

function hasLeft({ lines }: FileOrder): boolean {
  return lines.every(({ quantity, shippedQuantity }) => shippedQuantity === quantity)
}

/** A new order, with what the option `asHistory` and the catalogue add to it. */
export function completed({ options }: Reading, draft: OrderDraft, offers: Offers): OrderDraft {
  return {
    ...draft,
    history: draft.history ?? (options.asHistory ? 'SHIPPED' : undefined),
    items: draft.items.map((item) =>
      item.name ? item : { ...item, name: offers.get(item.skuId ?? '')?.name ?? '' },
    ),
  }
}

/** More units are shipped and cancelled than were ordered, or a shipped order has none left to have shipped. */
function isOverdone(
  { quantity, shippedQuantity = 0, cancelledQuantity = 0 }: FileLine,
  { state, lines }: FileOrder,
): boolean {
  if (shippedQuantity + cancelledQuantity > quantity) return true
  return (
    state !== 'CANCELLED' &&
    cancelledQuantity > 0 &&
    lines.every((each) => each.cancelledQuantity === each.quantity)
  )
}

function overdone(ctx: Reading, row: Row): RowProblem {
  const detail = phrase(
    'The shipped and cancelled units do not fit the quantity.',
    '已发货和已取消的数量与订购数量不符。',
  )
  return { row, column: ctx.headerOf('quantity'), code: 'VALUE_INVALID', detail, outcome: 'failed' }
}

function tooManyLines(row: Row): RowProblem {
  const detail = phrase(`An order may have ${MOST_LINES} lines at most.`, `一个订单最多 ${MOST_LINES} 行。`)
  return { row, column: null, code: 'TOO_MANY_LINES', detail, outcome: 'failed' }
}

/** A column headed "Total" holds the order's in most files and the line's in some; either may agree. */
function totalMismatch(ctx: Reading, { statedTotals }: FileOrder, draft: OrderDraft): RowProblem[] {
  const stated = statedTotals.map(({ row, total }) => ({ row, total: new Big(total) }))
  const [first] = stated
  if (!first || stated.every(({ total }) => total.eq(draft.totalAmount))) return []
  const areOfLines = stated.length > 1 || ctx.headerOf('totalAmount') === null
  const sum = stated.reduce((all, { total }) => all.plus(total), new Big(0))
  if (areOfLines && sum.eq(draft.subtotalAmount)) return []
  const { row, total } = stated.find((each) => !each.total.eq(draft.totalAmount)) ?? first
  const detail = phrase(
    `The file gives a total of ${total.toFixed()}, but the parts add up to ${draft.totalAmount}, which the order has.`,
    `文件中的总额为 ${total.toFixed()}，但各项合计为 ${draft.totalAmount}，订单以后者为准。`,
  )
  return [
    {
      row,
      column: ctx.headerOf('totalAmount') ?? ctx.headerOf('lineTotal'),
      code: 'TOTAL_MISMATCH',
      detail,
      outcome: 'imported',
    },
  ]
}
