import {
  calculateAmountOwed,
  calculateRefundable,
  calculateUnitsValue,
  compareAmounts,
  countReturnable,
} from '@waybill/domain'
import type { Order } from '@/api/trpc.ts'

/** What the chosen units are worth, as far as that can be refunded, and as far as it can be credited. */
export function suggestAmounts(
  order: Order,
  chosen: readonly { itemId: string; quantity: number }[],
): Record<'refundAmount' | 'creditAmount', string> {
  const quantities = new Map(chosen.map(({ itemId, quantity }) => [itemId, quantity]))
  const units = order.items
    .map((item) => ({ item, quantity: quantities.get(item.id) ?? 0 }))
    .filter(({ item, quantity }) => quantity > 0 && quantity <= countReturnable(item))
  const value = calculateUnitsValue(order, units)
  const capAt = (limit: string): string => (compareAmounts(value, limit) > 0 ? limit : value)
  return { refundAmount: capAt(calculateRefundable(order)), creditAmount: capAt(calculateAmountOwed(order)) }
}
