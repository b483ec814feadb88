import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Stock } from '@/api/trpc.ts'
import { StatusBadge } from '@/ui/status-badge.tsx'

export function StockBadge({ stock: { tracked, available, onHand, low } }: { stock: Stock }): ReactNode {
  const t = useTranslations('stock')
  if (!tracked) return <StatusBadge tone="neutral">{t('untracked')}</StatusBadge>
  if (available > 0 && low) return <StatusBadge tone="warning">{t('low')}</StatusBadge>
  if (available > 0) return <StatusBadge tone="success">{t('inStock')}</StatusBadge>
  return (
    <StatusBadge tone={onHand > 0 ? 'warning' : 'danger'}>
      {t(onHand > 0 ? 'allReserved' : 'outOfStock')}
    </StatusBadge>
  )
}
