import { Text } from '@mantine/core'
import type { OrderReturn } from '@waybill/api/schemas'
import { isPositive } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { FulfillmentRow } from '../lines/fulfillment-row.tsx'

export function Returns({ order: { returns = [], payments = [], currency } }: { order: Order }): ReactNode {
  const t = useTranslations('returns')
  const locale = useLocale()
  if (returns.length === 0) return null

  function describeAmounts({ id, creditAmount, refundAmount }: OrderReturn): string {
    const isVoided = payments.some(({ reference, voidedAt }) => reference === id && voidedAt)
    const describe = (key: 'credited' | 'refunded' | 'refundVoided', amount: string | null): string[] =>
      amount && isPositive(amount) ? [t(key, { amount: formatMoney(amount, currency, locale) })] : []
    return [
      ...describe('credited', creditAmount),
      ...describe(isVoided ? 'refundVoided' : 'refunded', refundAmount),
    ].join(' · ')
  }

  return (
    <Panel title={t('title')} flush>
      {returns.map((record) => (
        <FulfillmentRow
          key={record.id}
          record={record}
          title={record.reason || t('noReason')}
          badge={
            <StatusBadge tone={record.restock ? 'success' : 'neutral'}>
              {t(record.restock ? 'restocked' : 'notRestocked')}
            </StatusBadge>
          }
          aside={<Text>{describeAmounts(record)}</Text>}
        />
      ))}
    </Panel>
  )
}
