import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Task } from '@/api/trpc.ts'
import { StatusBadge, type Tone } from '@/ui/status-badge.tsx'
import { getAmbiguousOption } from './option-prompt.tsx'
import { getImportResult } from './result.ts'

const TONES: Record<Task['status'], Tone> = {
  QUEUED: 'pending',
  RUNNING: 'info',
  SUCCEEDED: 'success',
  FAILED: 'danger',
  CANCELLED: 'neutral',
}

export function TaskStatus({ task }: { task: Task }): ReactNode {
  const t = useTranslations('imports')
  const { status, dryRun } = task
  const result = getImportResult(task)
  if (dryRun && getAmbiguousOption(task)) return <StatusBadge tone="warning">{t('needsInput')}</StatusBadge>
  if (dryRun && status === 'SUCCEEDED') return <StatusBadge tone="info">{t('dryRun')}</StatusBadge>
  if (status === 'SUCCEEDED' && result && result.rows.failed > 0)
    return <StatusBadge tone="warning">{t('partiallyFailed')}</StatusBadge>
  return <StatusBadge tone={TONES[status]}>{t(`statuses.${status}`)}</StatusBadge>
}
