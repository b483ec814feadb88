// Sorts the orders of a batch by what is to become of them. It only reads, so a dry run and an import share it.
import { type Order as OrderRow, query } from '@waybill/db'
import type { Row, RowProblem } from '@waybill/order-files'
import Big from 'big.js'
import { type Phrase, phrase } from '../language.ts'
import { digestOf } from '../orders/pricing.ts'
import { allows } from '../orders/transitions.ts'
import { otherChannel } from '../policy/access.ts'
import { formatAmount } from '../values/money.ts'
import type { Drafted, FileDraft } from './drafts.ts'
import { emptyOutcome, type ImportContext, type Outcome } from './outcome.ts'

export interface Triage {
  /** Without what only placing the fresh ones can tell. */
  outcome: Outcome
  fresh: FileDraft[]
  /** The IDs of open orders that the file shows as ended. */
  shipped: string[]
  cancelled: string[]
}

type KnownOrder = Pick<
  OrderRow,
  'id' | 'number' | 'channel' | 'externalId' | 'status' | 'heldFrom' | 'arrivalDigest'
>

export async function triage(ctx: ImportContext, drafted: readonly Drafted[]): Promise<Triage> {
  const knownOrders = await findKnown(
    ctx,
    drafted.flatMap(({ draft }) => draft ?? []),
  )
  const result: Triage = { outcome: emptyOutcome(), fresh: [], shipped: [], cancelled: [] }
  const { outcome } = result
  const taken = new Set<string>()

  for (const { draft, problems, rows: all } of drafted) {
    const keys = draft ? keysOf(draft) : []
    const order = keys.map((key) => knownOrders.get(key)).find(Boolean)
    // Remarks on how an order was read matter only when it is stored.
    outcome.problems.push(...problems.filter((problem) => !order || problem.outcome !== 'imported'))
    if (!draft) continue
    const skipped = new Set(
      problems.flatMap((problem) => (problem.outcome === 'imported' ? [] : problem.row.number)),
    )
    const rows = (): Row[] => all.unpack().filter(({ number }) => !skipped.has(number))
    const skip = (code: string, detail: Phrase): void => {
      outcome.problems.push(...rows().map((row) => skipping(ctx, row, code, detail)))
    }

    if (ctx.channel && (draft.channel !== ctx.channel || (order && order.channel !== ctx.channel))) {
      const { errorCode: code, detail } = otherChannel(ctx.channel)
      const column = ctx.headerOf('channel')
      outcome.problems.push(
        ...rows().map((row): RowProblem => ({ row, column, code, detail, outcome: 'failed' })),
      )
      continue
    }
    if (keys.some((key) => taken.has(key))) {
      skip('ORDER_DIFFERS', TWICE)
    } else if (!order) {
      result.fresh.push(draft)
    } else if (!(await isSameOrder(ctx, order, draft))) {
      skip('ORDER_DIFFERS', differs(order))
    } else if (draft.history && allows(order, 'cancel')) {
      result[draft.history === 'CANCELLED' ? 'cancelled' : 'shipped'].push(order.id)
    } else {
      outcome.orders.duplicates += 1
      if (hasStartedElsewhere(order, draft)) skip('PARTLY_SHIPPED', partlyShipped(order))
      else outcome.knownRows += all.length - skipped.size
    }
    for (const key of keys) taken.add(key)
  }

  outcome.orders.created = result.fresh.length
  outcome.orders.updated = result.shipped.length + result.cancelled.length
  return result
}

/** An order is known by its ID, or by its number within its channel. */
function keysOf({ id, channel, externalId }: Pick<FileDraft, 'id' | 'channel' | 'externalId'>): string[] {
  return [...(id ? [id] : []), ...(externalId === null ? [] : [`${channel} ${externalId}`])]
}

async function findKnown(
  { tx, channel: bound }: ImportContext,
  drafts: FileDraft[],
): Promise<Map<string, KnownOrder>> {
  const wanted = drafts.map(({ id, channel, externalId }) => ({ id, channel: bound ?? channel, externalId }))
  const orders = await query<KnownOrder>(tx)`
    SELECT o.id, number, o.channel, external_id AS "externalId", status, held_from AS "heldFrom",
      arrival_digest AS "arrivalDigest"
    FROM json_to_recordset(${JSON.stringify(wanted)}::json) AS n(id text, channel text, "externalId" text),
    LATERAL (
      SELECT * FROM orders WHERE id = n.id
      UNION ALL SELECT * FROM orders WHERE external_id = n."externalId" AND channel = n.channel) o`
  return new Map(orders.flatMap((order) => keysOf(order).map((key) => [key, order] as const)))
}

/** The same as when it arrived, or as it is now after an edit, in all that both sides tell. */
async function isSameOrder({ tx }: ImportContext, order: KnownOrder, draft: FileDraft): Promise<boolean> {
  const digest = digestOf(draft)
  if (digest === order.arrivalDigest || draft.items.length === 0) return true
  const { currency, totalAmount, items } = await tx.order.findUniqueOrThrow({
    where: { id: order.id },
    include: { items: true },
  })
  const now = {
    currency,
    totalAmount: formatAmount(totalAmount, currency),
    items: items.map((item) => ({ ...item, lineTotal: formatAmount(item.lineTotal, currency) })),
  }
  if (digest === digestOf(now) || (items.length === 0 && draft.history === 'CANCELLED')) return true
  // One of Amazon's reports has no prices, and another has them for the same orders.
  const unpriced = !draft.priced || now.items.every(({ lineTotal }) => new Big(lineTotal).eq(0))
  return unpriced && (items.length === 0 || unitsOf(draft.items) === unitsOf(items))
}

function unitsOf(items: readonly { skuId: string | null; quantity: number }[]): string {
  return JSON.stringify(items.map(({ skuId, quantity }) => [skuId, quantity]).sort())
}

function hasStartedElsewhere(order: KnownOrder, { items }: FileDraft): boolean {
  return allows(order, 'update') && items.some(({ shippedQuantity }) => shippedQuantity)
}

function skipping(ctx: ImportContext, row: Row, code: string, detail: Phrase): RowProblem {
  return { row, column: ctx.headerOf('externalId'), code, detail, outcome: 'skipped' }
}

const TWICE = phrase(
  'Another order in this file has the same channel and number.',
  '此文件中的另一个订单使用了相同的渠道和单号。',
)

function differs({ number }: KnownOrder): Phrase {
  return phrase(
    `Order #${number} has this number, with other lines or amounts, and was left as it is. If this is another shop's order, import it under another channel.`,
    `订单 #${number} 使用了同一单号，但商品行或金额不同，因此未做更改。若这是其他店铺的订单，请使用另一个渠道导入。`,
  )
}

function partlyShipped({ number }: KnownOrder): Phrase {
  return phrase(
    `The file shows a part of order #${number} as shipped. It was left as it is: record that shipment on the order.`,
    `文件显示订单 #${number} 已部分发货。订单未做更改，请在订单上登记该次发货。`,
  )
}
