import { Group } from '@mantine/core'
import { calculateOverpaid, isPositive } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'

const TONES: Record<Order['paymentStatus'], Tone> = {
  UNPAID: 'neutral',
  PARTIALLY_PAID: 'pending',
  PAID: 'success',
  PARTIALLY_REFUNDED: 'warning',
  REFUNDED: 'neutral',
}

/** The status alone does not show that the seller owes money back, so that has a badge of its own. */
export function PaymentStatus({ order }: { order: Order }): ReactNode {
  const t = useTranslations()
  const { paymentStatus: status } = order
  return (
    <Group gap={4} wrap="nowrap">
      <StatusBadge tone={TONES[status]}>{t(`orders.payments.${status}`)}</StatusBadge>
      {isPositive(calculateOverpaid(order)) && (
        <StatusBadge tone="danger">{t('payments.overpaid')}</StatusBadge>
      )}
    </Group>
  )
}
