// What the list and an entry's own page both show.
import { Text } from '@mantine/core'
import type { RequestLog } from '@waybill/api/schemas'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { StatusBadge } from '@/ui/status-badge.tsx'

export const DOOR_NAMES: Record<RequestLog['door'], string> = {
  rest: 'REST',
  trpc: 'tRPC',
  graphql: 'GraphQL',
}

export function HttpStatus({ status }: { status: number }): ReactNode {
  const tone = status >= 500 ? 'bad' : status >= 400 ? 'warning' : 'good'
  return <StatusBadge tone={tone}>{String(status)}</StatusBadge>
}

export function Duration({ ms }: { ms: number }): ReactNode {
  const t = useTranslations('requestLog')
  return (
    <Text span inherit style={{ whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }}>
      {t('milliseconds', { ms })}
    </Text>
  )
}

/** To the second, and without the year: the log is kept for a month. */
export function Arrival({ value }: { value: string }): ReactNode {
  const format = useFormatter()
  const clock = { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' } as const
  return (
    <time dateTime={value} title={value} style={{ fontVariantNumeric: 'tabular-nums' }}>
      {format.dateTime(new Date(value), { month: 'short', day: 'numeric', ...clock })}
    </time>
  )
}
