import { isDeepStrictEqual } from 'node:util'
import type { Transaction } from '@waybill/db'
import { commandLine } from '../callers/caller.ts'
import type { WriteContext } from '../context.ts'
import { newId } from '../ids.ts'
import { paymentStatusOf, requireSameCurrency } from '../payments/balance.ts'
import { requireChannel } from '../policy/access.ts'
import { enterAlone } from '../stock/gate.ts'
import { skuIdsOf, unreserve } from '../stock/reservations.ts'
import { formatAmount } from '../values/money.ts'

import { linesOf, type Offers, offersOf } from './demand.ts'
import { releaseWhatFits } from './holds.ts'
import type { NewItem, OrderPatch } from './inputs.ts'
import { lockFor } from './lock.ts'
import { type StoredLine, wholeAddress } from './place.ts'
import { type Line, price } from './pricing.ts'
import { readOrder } from './read.ts'
import type { Order } from './schemas.ts'
import { reserveWhatIsLeft } from './reserve-again.ts'
import { insertItems } from './store.ts'
import { takeSteps } from './timeline.ts'
import { requireNew } from './twins.ts'

/** Applies a merge patch. An edit of the lines moves the order's reservations with them. */
export async function editOrder(ctx: WriteContext, patch: OrderPatch): Promise<void> {
  const { tx } = ctx
  // Alone, also so that no new order can take the external ID between the check and the write.
  if (patch.items || patch.channel || patch.externalId) await enterAlone(tx)
  const locked = await lockFor(ctx, 'update', patch)
  if (patch.channel) requireChannel(ctx.channel, patch.channel)
  // Unmasked, whoever is calling: what the patch leaves out is written back.
  const current = await readOrder({ tx, caller: commandLine }, patch.id)

  const offers = await offersOf(tx, skuIdsOf(patch.items ?? []))
  const lines: (Line & { id: string })[] = patch.items ? relined(current, patch.items, offers) : current.items
  const merged = { ...current, totalAmount: undefined, ...given(patch) }
  const { items, ...amounts } = price(
    merged.currency === current.currency ? keepingTotals(lines, current) : lines,
    merged,
  )
  const fields = {
    ...amounts,
    channel: merged.channel,
    externalId: merged.externalId,
    customerId: merged.customerId,
    email: merged.email,
    note: merged.note,
    placedAt: new Date(merged.placedAt).toISOString(),
    ...(patch.shippingAddress && {
      shippingAddress: wholeAddress({ ...current.shippingAddress, ...given(patch.shippingAddress) }),
    }),
  }
  await requireNew(tx, [{ id: current.id, ...fields }])
  requireSameCurrency(current, fields.currency)
  const paymentStatus = paymentStatusOf({ ...current, totalAmount: fields.totalAmount })
  await tx.order.update({ where: { id: current.id }, data: { ...fields, paymentStatus } })

  const particulars = { fields: changedFields(current, fields, items) }
  if (isDeepStrictEqual(needsOf(items), needsOf(current.items))) {
    if (particulars.fields.includes('items')) await reprice(tx, items)
    return takeSteps(ctx, [{ order: locked, type: 'order.updated', to: locked, particulars }])
  }

  const freed = await unreserve(tx, [current.id])
  await tx.orderItem.deleteMany({ where: { orderId: current.id } })
  await insertItems(tx, [{ id: current.id, items }])
  // An order that is waiting already may go on waiting, and one that a person holds stays held.
  const onShortage = patch.onShortage ?? (locked.status === 'ON_HOLD' ? 'HOLD' : 'REJECT')
  const outcome =
    locked.holdReason === 'MANUAL' ? { to: locked } : await reserveWhatIsLeft(tx, locked, onShortage)
  await takeSteps(ctx, [
    {
      order: locked,
      type: 'order.updated',
      to: outcome.to,
      particulars: { ...outcome.particulars, ...particulars },
    },
  ])
  await releaseWhatFits(ctx, skuIdsOf(freed))
}

/** A tRPC caller can send `undefined`, which means "left out". */
function given<Patch extends object>(patch: Patch): Patch {
  return Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== undefined)) as Patch
}

/** A line whose SKU stays keeps its ID, and the name that it was ordered under. */
function relined(current: Order, items: readonly NewItem[], offers: Offers): (Line & { id: string })[] {
  const unmatched = [...current.items]
  return linesOf(items, offers, skuIdsOf(current.items)).map((line, index) => {
    const at = unmatched.findIndex(({ skuId }) => skuId === line.skuId)
    const [kept] = at < 0 ? [] : unmatched.splice(at, 1)
    return { ...line, id: kept?.id ?? newId('itm'), name: items[index]?.name ?? kept?.name ?? line.name }
  })
}

/** An imported line may have a total that its unit price does not give back. It stays until the line is changed. */
function keepingTotals<Each extends Line & { id: string }>(
  lines: Each[],
  { items, currency }: Order,
): Each[] {
  const before = new Map(items.map((item) => [item.id, item]))
  return lines.map((line) => {
    const kept = before.get(line.id)
    const same = kept?.quantity === line.quantity && kept.unitPrice === formatAmount(line.unitPrice, currency)
    return same ? { ...line, exactTotal: kept.lineTotal } : line
  })
}

function needsOf(items: readonly StoredLine[]): unknown[] {
  return items.map(({ id, quantity }) => [id, quantity])
}

function changedFields(current: Order, fields: Partial<Order>, items: readonly StoredLine[]): string[] {
  const currency = fields.currency ?? current.currency
  const same = (name: string, before: unknown, after: unknown): boolean =>
    name.endsWith('Amount')
      ? formatAmount(before as string, currency) === formatAmount(after as string, currency)
      : isDeepStrictEqual(before, after)
  const textOf = (lines: readonly StoredLine[]): string[] =>
    lines.map((line) =>
      [line.id, line.name, line.quantity, formatAmount(line.unitPrice, currency), line.lineTotal].join(),
    )
  return [
    ...Object.entries(fields)
      .filter(([name, value]) => !same(name, current[name as keyof Order], value))
      .map(([name]) => name),
    ...(isDeepStrictEqual(textOf(current.items), textOf(items)) ? [] : ['items']),
  ]
}

async function reprice(tx: Transaction, items: readonly StoredLine[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE order_items i SET name = n.name, unit_price = n."unitPrice", line_total = n."lineTotal"
    FROM json_to_recordset(${JSON.stringify(items)}::json) AS n(id text, name text, "unitPrice" numeric, "lineTotal" numeric)
    WHERE i.id = n.id`
}
