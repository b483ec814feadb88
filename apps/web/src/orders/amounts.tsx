import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { DescriptionList } from '@/ui/description-list.tsx'
import { Money } from '@/ui/values.tsx'

export type OrderAmounts = Pick<
  Order,
  'currency' | 'taxIncluded' | `${'subtotal' | 'discount' | 'shipping' | 'tax' | 'total'}Amount`
>

export function Amounts({ order }: { order: OrderAmounts }): ReactNode {
  const t = useTranslations('orders.fields')
  const renderMoney = (amount: string): ReactNode => <Money amount={amount} currency={order.currency} />
  return (
    <DescriptionList
      items={[
        { label: t('subtotalAmount'), value: renderMoney(order.subtotalAmount) },
        {
          label: t('discountAmount'),
          value: /[1-9]/.test(order.discountAmount) && renderMoney(`-${order.discountAmount}`),
        },
        { label: t('shippingAmount'), value: renderMoney(order.shippingAmount) },
        { label: t(order.taxIncluded ? 'includedTax' : 'taxAmount'), value: renderMoney(order.taxAmount) },
        { label: t('totalAmount'), value: renderMoney(order.totalAmount), strong: true },
      ]}
    />
  )
}
