import { Text } from '@mantine/core'
import {
  type BillableOrder,
  calculateAmountOwed,
  calculateOverpaid,
  calculatePayable,
  isPaidElsewhere,
  isPositive,
} from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'

interface Balance {
  state: 'due' | 'overpaid' | 'settled' | 'paidElsewhere'
  /** Never negative: the state says who owes it. */
  amount: string
}

export function describeBalance(order: BillableOrder): Balance {
  const overpaid = calculateOverpaid(order)
  if (isPositive(overpaid)) return { state: 'overpaid', amount: overpaid }
  const amount = calculatePayable(order)
  if (isPositive(amount)) return { state: 'due', amount }
  return { state: isPaidElsewhere(order) ? 'paidElsewhere' : 'settled', amount }
}

/**
 * Units that are refunded first, and cancelled or removed afterwards, come off the amount owed twice. Only the seller
 * knows what a refund was for, so the console says when that may have happened.
 */
export function mayBeCreditedTwice(order: BillableOrder & Pick<Order, 'payments'>): boolean {
  const { payments = [] } = order
  return (
    isPositive(calculateOverpaid(order)) &&
    isPositive(calculateAmountOwed(order)) &&
    payments.some(({ voidedAt, creditAmount }) => voidedAt === null && isPositive(creditAmount))
  )
}

/** Says what the balance will be, given the order as a dialog would leave it. */
export function BalanceAfter({
  order,
  note,
}: {
  order: BillableOrder | null
  note?: string | false
}): ReactNode {
  const t = useTranslations('payments.after')
  const locale = useLocale()
  const balance = order && describeBalance(order)
  // Always there, and a line high, so that changes are announced and the buttons stay in place.
  return (
    <div role="status">
      <Text fw={500} mih="1lh">
        {balance && t(balance.state, { amount: formatMoney(balance.amount, order.currency, locale) })}
      </Text>
      {note && <Text c="dimmed">{note}</Text>}
    </div>
  )
}
