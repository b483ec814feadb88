import { isDeepStrictEqual } from 'node:util'
import { collectSkuIds, compareAmounts, getPaymentStatus } from '@waybill/domain'
import { requireChannel } from '../../platform/auth/access.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { readSkuInfo } from '../catalog/index.ts'
import { toFullAddress } from './draft.ts'
import { findDuplicate, rejectDuplicate } from './duplicates.ts'
import {
  type EditedLine,
  haveSameNamesAndPrices,
  haveSameUnits,
  keepLineTotals,
  matchLines,
  replaceLines,
  updateNamesAndPrices,
} from './edit-lines.ts'
import { listLineChanges } from './line-changes.ts'
import { type LockedOrder, lockOrder, type StoredItem } from './lock.ts'
import { paymentErrors } from './payment-errors.ts'
import { requireWithinRefundLimit } from './payments/refund-limit.ts'
import { toItem } from './plan.ts'
import { type OrderAmounts, priceOrder } from './pricing.ts'
import { saveOrder } from './save.ts'
import type { OrderPatch } from './schemas/inputs.ts'
import { type OptionalFields, pickOptionalFields } from './schemas/optional-fields.ts'
import type { Address } from './schemas/order.ts'

/** Applies a merge patch. */
export async function editOrder(uow: UnitOfWork, patch: OrderPatch): Promise<void> {
  const { db } = uow
  if (patch.items || patch.channel || patch.externalId) lockStock(uow, 'exclusive')
  const current = await lockOrder(uow, 'update', patch)
  if (patch.channel) requireChannel(uow.channel, patch.channel)

  const lines = patch.items
    ? matchLines(current.items, patch.items, await readSkuInfo(db, collectSkuIds(patch.items)))
    : current.items
  const { fields, items } = applyPatch(current, patch, lines)
  const edited: LockedOrder = { ...current, ...fields, items, stored: { ...current.stored, items } }
  if (patch.channel || patch.externalId) {
    // Held since the start. Asking again gives `uow` the type that `findDuplicate` takes.
    lockStock(uow, 'exclusive')
    rejectDuplicate(await findDuplicate(uow, edited))
  }
  if (fields.currency !== current.currency && getPaymentStatus(current) !== 'UNPAID')
    throw createError(paymentErrors.PAYMENT_CURRENCY_FIXED, current.currency).at(['currency'])
  requireWithinRefundLimit(current, edited)

  await db.order.update({ where: { id: current.id }, data: fields })
  const hasSameUnits = haveSameUnits(current.items, items)
  const hasSameLines = hasSameUnits && haveSameNamesAndPrices(current.items, items)
  if (hasSameUnits && !hasSameLines) await updateNamesAndPrices(db, { items })
  const { order, shortages } = hasSameUnits
    ? { order: edited }
    : await replaceLines(uow, edited, patch.onShortage)
  const changed = [...findChangedFields(current, fields), ...(hasSameLines ? [] : ['items'])]
  await saveOrder(uow, order, {
    type: 'order.updated',
    fields: changed,
    lines: listLineChanges(current, edited),
    shortages,
  })
}

interface EditedFields
  extends OrderAmounts, OptionalFields, Pick<LockedOrder, 'channel' | 'externalId' | 'placedAt'> {
  shippingAddress?: Address
}

function applyPatch(
  current: LockedOrder,
  patch: OrderPatch,
  lines: readonly EditedLine[],
): { fields: EditedFields; items: StoredItem[] } {
  const merged = { ...current, totalAmount: undefined, ...omitUndefined(patch) }
  const { items, ...amounts } = priceOrder(keepLineTotals(lines, current, merged.currency ?? ''), merged)
  const address = patch.shippingAddress && {
    ...(current.shippingAddress as Address | null),
    ...omitUndefined(patch.shippingAddress),
  }
  return {
    fields: {
      ...amounts,
      channel: merged.channel,
      externalId: merged.externalId,
      ...pickOptionalFields(merged),
      placedAt: new Date(merged.placedAt),
      ...(address && { shippingAddress: toFullAddress(address) }),
    },
    items: items.map((line, position) => toItem(line, { id: line.id, orderId: current.id, position })),
  }
}

/** A tRPC caller can send `undefined`, which means "left out". */
function omitUndefined<Patch extends object>(patch: Patch): Patch {
  return Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== undefined)) as Patch
}

function findChangedFields(current: LockedOrder, fields: EditedFields): string[] {
  return (Object.keys(fields) as (keyof EditedFields)[]).filter((name) =>
    name.endsWith('Amount')
      ? compareAmounts(current[name] as string, fields[name] as string) !== 0
      : !isDeepStrictEqual(current[name], fields[name]),
  )
}
