import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { Facts } from '@/ui/facts.tsx'
import { Money } from '@/ui/values.tsx'

export type OrderAmounts = Pick<
  Order,
  'currency' | 'taxIncluded' | `${'subtotal' | 'discount' | 'shipping' | 'tax' | 'total'}Amount`
>

export function Amounts({ order }: { order: OrderAmounts }): ReactNode {
  const t = useTranslations('orders.fields')
  const money = (amount: string): ReactNode => <Money amount={amount} currency={order.currency} />
  return (
    <Facts
      facts={[
        { label: t('subtotalAmount'), value: money(order.subtotalAmount) },
        {
          label: t('discountAmount'),
          value: /[1-9]/.test(order.discountAmount) && money(`-${order.discountAmount}`),
        },
        { label: t('shippingAmount'), value: money(order.shippingAmount) },
        { label: t(order.taxIncluded ? 'includedTax' : 'taxAmount'), value: money(order.taxAmount) },
        { label: t('totalAmount'), value: money(order.totalAmount), strong: true },
      ]}
    />
  )
}
