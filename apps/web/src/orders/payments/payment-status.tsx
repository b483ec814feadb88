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

export function PaymentStatus({ status }: { status: Order['paymentStatus'] }): ReactNode {
  const t = useTranslations('orders.payments')
  return <StatusBadge tone={TONES[status]}>{t(status)}</StatusBadge>
}
