import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Task } from '@/api/trpc.ts'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'

const TONES: Record<Task['status'], Tone> = {
  QUEUED: 'waiting',
  RUNNING: 'active',
  SUCCEEDED: 'good',
  FAILED: 'bad',
  CANCELLED: 'neutral',
}

export function TaskStatus({ task: { status, result } }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  if (status === 'SUCCEEDED' && result && result.rows.failed > 0)
    return <StatusBadge tone="warning">{t('withFaults')}</StatusBadge>
  return <StatusBadge tone={TONES[status]}>{t(`statuses.${status}`)}</StatusBadge>
}
