import { isDeepStrictEqual } from 'node:util'
import type { Transaction } from '@waybill/db'
import { commandLine } from '../callers/caller.ts'
import type { WriteContext } from '../context.ts'
import { newId } from '../ids.ts'
import { enterAlone } from '../stock/gate.ts'
import { lockPool, reserve, skuIdsOf, unreserve } from '../stock/reservations.ts'
import { formatAmount } from '../values/money.ts'
import { allot } from './allot.ts'
import { linesOf, type Offers, offersOf } from './demand.ts'
import { releaseWhatFits } from './holds.ts'
import type { NewItem, OrderPatch } from './inputs.ts'
import { type LockedOrder, lockFor } from './lock.ts'
import { insertItems, requireNew, type StoredLine, wholeAddress } from './place.ts'
import { type Line, price } from './pricing.ts'
import { readOrder } from './read.ts'
import type { Order } from './schemas.ts'
import { heldFor, type Standing, type Step, takeSteps } from './timeline.ts'

/** Applies a merge patch. An edit of the lines moves the order's reservations with them. */
export async function editOrder(ctx: WriteContext, patch: OrderPatch): Promise<void> {
  const { tx } = ctx
  // Alone, also so that no new order can take the external ID between the check and the write.
  if (patch.items || patch.channel || patch.externalId) await enterAlone(tx)
  const locked = await lockFor(tx, 'update', patch)
  // Unmasked, whoever is calling: what the patch leaves out is written back.
  const current = await readOrder({ tx, caller: commandLine }, patch.id)

  const offers = await offersOf(tx, skuIdsOf(patch.items ?? []))
  const lines = patch.items ? relined(current, patch.items, offers) : current.items
  const merged = { ...current, totalAmount: undefined, ...given(patch) }
  const { items, ...amounts } = price(lines, merged)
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
  await tx.order.update({ where: { id: current.id }, data: fields })

  const particulars = { fields: changedFields(current, fields, items) }
  if (isDeepStrictEqual(needsOf(items), needsOf(current.items))) {
    if (particulars.fields.includes('items')) await reprice(tx, items)
    return takeSteps(ctx, [{ order: locked, type: 'order.updated', to: locked, particulars }])
  }

  const freed = await unreserve(tx, [current.id])
  await tx.orderItem.deleteMany({ where: { orderId: current.id } })
  await insertItems(tx, [{ id: current.id, items }])
  const step = await reserveAgain(tx, locked, items, offers, patch.onShortage)
  await takeSteps(ctx, [{ ...step, particulars: { ...step.particulars, ...particulars } }])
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

async function reserveAgain(
  tx: Transaction,
  order: LockedOrder,
  items: StoredLine[],
  offers: Offers,
  onShortage: OrderPatch['onShortage'],
): Promise<Step> {
  if (order.holdReason === 'MANUAL') return { order, type: 'order.updated', to: order }
  const { allocations, hold } = allot(
    // An order that is waiting already may go on waiting.
    { id: order.id, items, onShortage: onShortage ?? (order.status === 'ON_HOLD' ? 'HOLD' : 'REJECT') },
    await lockPool(tx, skuIdsOf(items)),
    offers,
  )
  await reserve(tx, allocations)
  const to: Standing = hold
    ? heldFor(hold.holdReason, order)
    : { status: order.heldFrom ?? order.status, holdReason: null, heldFrom: null }
  return { order, type: 'order.updated', to, particulars: hold ?? {} }
}
