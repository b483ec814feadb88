import { Button } from '@mantine/core'
import { X } from 'lucide-react'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { findTab } from './status-tabs.tsx'
import type { OrderFilters } from './use-order-filters.ts'

/** Removable chips for the active filters that have no visible field. */
export function FilterChips({ filters: { values, change } }: { filters: OrderFilters }): ReactNode {
  const t = useTranslations()
  const format = useFormatter()
  const { status, holdReason, paymentStatus, currency, customerId, skuId, startDate, endDate } = values
  const formatTime = (value: string | null): string =>
    value
      ? format.dateTime(new Date(value), { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' })
      : '…'
  const chips = {
    status: !findTab(status) && status.map((each) => t(`orders.statuses.${each}`)).join(', '),
    holdReason: holdReason && t(`order.holds.${holdReason}.title`),
    paymentStatus: paymentStatus && t(`orders.payments.${paymentStatus}`),
    overpaid: values.overpaid && t('payments.overpaid'),
    currency,
    customerId,
    skuId,
    period: (startDate ?? endDate) && `${formatTime(startDate)} – ${formatTime(endDate)}`,
  }

  return (Object.keys(chips) as (keyof typeof chips)[]).map((name) => {
    const value = chips[name]
    return (
      value && (
        <Button
          key={name}
          variant="default"
          maw="100%"
          rightSection={<X size={14} />}
          onClick={() => change(name === 'period' ? { startDate: null, endDate: null } : { [name]: null })}
        >
          {t(`orders.chips.${name}`, { value })}
        </Button>
      )
    )
  })
}
