import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Task } from '@/api/trpc.ts'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { questionOf } from './question.tsx'
import { importResultOf } from './result.ts'

const TONES: Record<Task['status'], Tone> = {
  QUEUED: 'waiting',
  RUNNING: 'active',
  SUCCEEDED: 'good',
  FAILED: 'bad',
  CANCELLED: 'neutral',
}

export function TaskStatus({ task }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  const { status, dryRun } = task
  const result = importResultOf(task)
  if (dryRun && questionOf(task)) return <StatusBadge tone="warning">{t('unclear')}</StatusBadge>
  if (dryRun && status === 'SUCCEEDED') return <StatusBadge tone="active">{t('dryRun')}</StatusBadge>
  if (status === 'SUCCEEDED' && result && result.rows.failed > 0)
    return <StatusBadge tone="warning">{t('withFaults')}</StatusBadge>
  return <StatusBadge tone={TONES[status]}>{t(`statuses.${status}`)}</StatusBadge>
}
