import { Alert, Anchor } from '@mantine/core'
import {
  calculateOverpaid,
  cancelRemainingUnits,
  formatAmount,
  isPositive,
  sumAmounts,
} from '@waybill/domain'
import { TriangleAlert } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'
import { OVERPAID_ORDERS_PATH } from '@/paths.ts'

/** What the seller owes the buyer once the order is cancelled. */
export function calculateOwedBack(order: Order): string {
  return isPositive(order.paidAmount)
    ? calculateOverpaid(cancelRemainingUnits({ ...order, heldFrom: null }))
    : '0'
}

/** The sum in each currency, for orders that are being cancelled. */
export function OwedBack({ orders, finished }: { orders: Order[]; finished: boolean }): ReactNode {
  const t = useTranslations('bulk')
  const locale = useLocale()
  const debts = orders
    .map((order) => ({ currency: order.currency, amount: calculateOwedBack(order) }))
    .filter(({ amount }) => isPositive(amount))
  if (debts.length === 0) return null

  const sums = [...new Set(debts.map(({ currency }) => currency))].map((currency) => {
    const amounts = debts.filter((debt) => debt.currency === currency).map(({ amount }) => amount)
    return formatMoney(formatAmount(sumAmounts(amounts), currency), currency, locale)
  })
  return (
    <Alert color="yellow" icon={<TriangleAlert size={16} />}>
      {t(finished ? 'owedBack' : 'willOweBack', { amount: sums.join(' + '), count: debts.length })}{' '}
      {finished && (
        <Anchor
          component={Link}
          href={OVERPAID_ORDERS_PATH}
          target="_blank"
          inherit
          c="inherit"
          underline="always"
        >
          {t('showOverpaid')}
        </Anchor>
      )}
    </Alert>
  )
}
