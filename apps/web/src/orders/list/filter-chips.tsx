import { Button } from '@mantine/core'
import { X } from 'lucide-react'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { tabOf } from './status-tabs.tsx'
import type { OrderFilters } from './use-order-filters.ts'

/** The filters that no field in view shows, each of which a click removes. */
export function FilterChips({ filters: { values, change } }: { filters: OrderFilters }): ReactNode {
  const t = useTranslations()
  const format = useFormatter()
  const { status, holdReason, paymentStatus, currency, customerId, skuId, startDate, endDate } = values
  const time = (value: string | null): string =>
    value
      ? format.dateTime(new Date(value), { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' })
      : '…'
  const chips = {
    status: !tabOf(status) && status.map((each) => t(`orders.statuses.${each}`)).join(', '),
    holdReason: holdReason && t(`order.holds.${holdReason}.title`),
    paymentStatus: paymentStatus && t(`orders.payments.${paymentStatus}`),
    currency,
    customerId,
    skuId,
    period: (startDate ?? endDate) && `${time(startDate)} – ${time(endDate)}`,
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
          {t(`orders.only.${name}`, { value })}
        </Button>
      )
    )
  })
}
