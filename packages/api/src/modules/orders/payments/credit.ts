import { addCredit, calculateAmountOwed, compareAmounts } from '@waybill/domain'
import { createError } from '../../../platform/errors/api-error.ts'
import { formatMoney } from '../format-money.ts'
import type { LockedOrder } from '../lock.ts'
import { paymentErrors } from '../payment-errors.ts'
import { requireMinorUnits } from '../pricing.ts'

/** The order with less owed, for `saveOrder`. The caller gave the amount as `creditAmount`. */
export function applyCredit(order: LockedOrder, creditAmount: string): LockedOrder {
  requireMinorUnits({ creditAmount }, order.currency)
  const owed = calculateAmountOwed(order)
  if (compareAmounts(creditAmount, owed) > 0)
    throw createError(paymentErrors.CREDIT_TOO_LARGE, formatMoney(owed, order.currency)).at(['creditAmount'])
  return addCredit(order, creditAmount)
}
