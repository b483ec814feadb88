import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'

const TONES: Record<Order['status'], Tone> = {
  ON_HOLD: 'warning',
  PENDING: 'pending',
  CONFIRMED: 'info',
  PARTIALLY_SHIPPED: 'info',
  SHIPPED: 'success',
  COMPLETED: 'success',
  CANCELLED: 'neutral',
}

export function OrderStatus({ status }: Pick<Order, 'status'>): ReactNode {
  const t = useTranslations('orders.statuses')
  return <StatusBadge tone={TONES[status]}>{t(status)}</StatusBadge>
}
