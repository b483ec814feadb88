import { Text } from '@mantine/core'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'
import { Panel } from '@/ui/panel.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { FulfillmentRow } from '../lines/fulfillment-row.tsx'

export function Returns({ order: { returns = [], currency } }: { order: Order }): ReactNode {
  const t = useTranslations('returns')
  const locale = useLocale()
  if (returns.length === 0) return null
  return (
    <Panel title={t('title')} flush>
      {returns.map(({ id, reason, restock, refundAmount, ...record }) => (
        <FulfillmentRow
          key={id}
          record={record}
          title={reason || t('noReason')}
          badge={
            <StatusBadge tone={restock ? 'success' : 'neutral'}>
              {t(restock ? 'restocked' : 'notRestocked')}
            </StatusBadge>
          }
          aside={
            refundAmount && (
              <Text>{t('refunded', { amount: formatMoney(refundAmount, currency, locale) })}</Text>
            )
          }
        />
      ))}
    </Panel>
  )
}
