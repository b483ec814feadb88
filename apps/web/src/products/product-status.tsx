import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { StatusBadge } from '@/ui/status-badge.tsx'

export function ProductStatus({ active }: { active: boolean }): ReactNode {
  const t = useTranslations('products')
  return <StatusBadge tone={active ? 'success' : 'neutral'}>{t(active ? 'active' : 'inactive')}</StatusBadge>
}
