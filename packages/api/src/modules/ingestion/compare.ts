// Whether a snapshot with a known order's number is that order, or another shop's.
import type { Queryable } from '@waybill/db'
import { formatAmount, isPositive } from '@waybill/domain'
import { calculateDigest } from '../orders/index.ts'
import type { ParsedSnapshot } from './parse-snapshot.ts'

/** `repriced` is the same sale, with other amounts than the order has. */
export type Likeness = 'same' | 'repriced' | 'different'

/** Two reports of one sale may give its time in different zones. */
const SAME_SALE_MS = 24 * 60 * 60 * 1000

/** Compares with the order as it arrived and as it is now, since staff may have corrected it here or at its source. */
export async function compareWithKnown(
  db: Queryable,
  { id, arrivalDigest }: { id: string; arrivalDigest: string },
  snapshot: ParsedSnapshot,
): Promise<Likeness> {
  const digest = calculateDigest(snapshot)
  if (digest === arrivalDigest || snapshot.items.length === 0) return 'same'

  const { currency, totalAmount, placedAt, items, arrivalLines } = await db.order.findUniqueOrThrow({
    where: { id },
    include: { items: true, arrivalLines: true },
  })
  const now = {
    currency,
    totalAmount: formatAmount(totalAmount, currency),
    items: items.map((item) => ({ ...item, lineTotal: formatAmount(item.lineTotal, currency) })),
  }
  if (digest === calculateDigest(now) || items.length === 0) return 'same'

  // One of Amazon's reports has no prices, and another has them for the same orders.
  if (calculateUnpricedDigest(snapshot, currency) === arrivalDigest) return 'same'
  const units = formatUnits(snapshot.items)
  if (units !== formatUnits(items) && units !== formatUnits(arrivalLines)) return 'different'
  if (!snapshot.priced || !items.some(({ lineTotal }) => isPositive(lineTotal))) return 'same'

  const hasOtherDate =
    snapshot.dated && Math.abs(Date.parse(snapshot.placedAt) - placedAt.getTime()) > SAME_SALE_MS
  return hasOtherDate || snapshot.currency !== currency ? 'different' : 'repriced'
}

function calculateUnpricedDigest({ items }: ParsedSnapshot, currency: string): string {
  const zero = formatAmount('0', currency)
  return calculateDigest({
    currency,
    totalAmount: zero,
    items: items.map((item) => ({ ...item, lineTotal: zero })),
  })
}

function formatUnits(items: readonly { skuId: string | null; quantity: number }[]): string {
  return JSON.stringify(items.map(({ skuId, quantity }) => [skuId, quantity]).sort())
}
