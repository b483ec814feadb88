// From an order as a file gives it to one that can be placed.
import { failOrder, type FileOrder, type OrderEntry, type Row, type RowProblem } from '@waybill/order-files'
import Big from 'big.js'
import { z } from 'zod'
import { itemName, skuId } from '../catalog/schemas.ts'
import { Refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { MOST_LINES, newAddress, newItem, newOrder } from '../orders/inputs.ts'
import type { OrderDraft } from '../orders/place.ts'
import { price } from '../orders/pricing.ts'
import { faultsIn, type ImportContext } from './outcome.ts'

const line = z.object({ ...newItem.shape, skuId: skuId.nullable(), name: itemName.nullable() })

const head = z.object({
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

export interface Drafted {
  draft: OrderDraft | null
  problems: RowProblem[]
}

export function draftOf(ctx: ImportContext, { rows, order, problems }: OrderEntry): Drafted {
  const first = order?.lines[0]?.row
  if (!order || !first) return { draft: null, problems }
  const fail = (faults: RowProblem[]): Drafted => ({
    draft: null,
    problems: failOrder(rows, [...faults, ...problems]),
  })

  const parts = Object.entries({ ...order.address, recipient: order.address?.name }).filter(
    ([, value]) => value,
  )
  const faults = [
    ...faultsIn(ctx, head, { ...order, state: undefined, ...Object.fromEntries(parts) }, first),
    ...order.lines.flatMap((each) => faultsIn(ctx, line, each, each.row)),
    ...(order.lines.length > MOST_LINES ? [tooManyLines(first)] : []),
  ]
  if (faults.length > 0) return fail(faults)

  try {
    const draft = priced(ctx, order)
    return { draft, problems: [...totalMismatch(ctx, order, draft), ...problems] }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return fail([
      { row: first, column: null, code: 'VALUE_INVALID', detail: error.detail, outcome: 'failed' },
    ])
  }
}

function priced({ options }: ImportContext, order: FileOrder): OrderDraft {
  const lines = order.lines.map(({ skuId, name, quantity, unitPrice }) => ({
    skuId,
    // Left empty here, and filled from the catalogue when the order is placed.
    name: name ?? '',
    quantity,
    unitPrice,
  }))
  return {
    ...price(lines, order),
    channel: options.channel,
    externalId: order.externalId,
    customerId: order.customerId,
    email: order.email,
    shippingAddress: order.address,
    note: order.note,
    placedAt: order.placedAt ?? new Date().toISOString(),
    onShortage: 'HOLD',
    history: order.state === 'OPEN' ? undefined : order.state,
  }
}

function tooManyLines(row: Row): RowProblem {
  const detail = phrase(`An order may have ${MOST_LINES} lines at most.`, `一个订单最多 ${MOST_LINES} 行。`)
  return { row, column: null, code: 'TOO_MANY_LINES', detail, outcome: 'failed' }
}

/** A column headed "Total" holds the order's in most files and the line's in some; either may agree. */
function totalMismatch(ctx: ImportContext, { lines }: FileOrder, draft: OrderDraft): RowProblem[] {
  const stated = lines.flatMap(({ row, statedTotal }) =>
    statedTotal === null ? [] : [{ row, total: new Big(statedTotal) }],
  )
  const [first] = stated
  if (!first || stated.every(({ total }) => total.eq(draft.totalAmount))) return []
  if (
    stated.reduce((sum, { total }) => sum.plus(total), new Big(0)).eq(draft.subtotalAmount) &&
    stated.length > 1
  )
    return []
  const { row, total } = stated.find((each) => !each.total.eq(draft.totalAmount)) ?? first
  const detail = phrase(
    `The file gives a total of ${total.toFixed()}, but the parts add up to ${draft.totalAmount}, which the order has.`,
    `文件中的总额为 ${total.toFixed()}，但各项合计为 ${draft.totalAmount}，订单以后者为准。`,
  )
  return [{ row, column: ctx.headerOf('totalAmount'), code: 'TOTAL_MISMATCH', detail, outcome: 'imported' }]
}
