import { calculateAmountOwed, isPositive } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { type DescriptionItem, DescriptionList } from '@/ui/description-list.tsx'
import { Money } from '@/ui/values.tsx'

export type OrderAmounts = Pick<
  Order,
  'currency' | 'taxIncluded' | `${'subtotal' | 'discount' | 'shipping' | 'tax' | 'total'}Amount`
>

function renderDeduction(amount: string, currency: string): ReactNode {
  return isPositive(amount) && <Money amount={`-${amount}`} currency={currency} />
}

/** How the total comes about. `after` continues the list. */
export function Amounts({
  order,
  after = [],
}: {
  order: OrderAmounts
  after?: DescriptionItem[]
}): ReactNode {
  const t = useTranslations('orders.fields')
  const renderMoney = (amount: string): ReactNode => <Money amount={amount} currency={order.currency} />
  return (
    <DescriptionList
      items={[
        { label: t('subtotalAmount'), value: renderMoney(order.subtotalAmount) },
        { label: t('discountAmount'), value: renderDeduction(order.discountAmount, order.currency) },
        { label: t('shippingAmount'), value: renderMoney(order.shippingAmount) },
        { label: t(order.taxIncluded ? 'includedTax' : 'taxAmount'), value: renderMoney(order.taxAmount) },
        { label: t('totalAmount'), value: renderMoney(order.totalAmount), strong: true },
        ...after,
      ]}
    />
  )
}

/** The amounts of a stored order, with what has come off its total since it was placed. */
export function AdjustedAmounts({ order }: { order: Order }): ReactNode {
  const t = useTranslations('orders.fields')
  const { cancelledAmount, creditAmount, currency } = order
  const isAdjusted = isPositive(cancelledAmount) || isPositive(creditAmount)
  return (
    <Amounts
      order={order}
      after={[
        { label: t('cancelledAmount'), value: renderDeduction(cancelledAmount, currency) },
        { label: t('creditAmount'), value: renderDeduction(creditAmount, currency) },
        {
          label: t('adjustedTotal'),
          value: isAdjusted && <Money amount={calculateAmountOwed(order)} currency={currency} />,
          strong: true,
        },
      ]}
    />
  )
}
