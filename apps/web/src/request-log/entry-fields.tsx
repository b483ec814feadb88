// Shared by the request log list and the entry page.
import { Text } from '@mantine/core'
import type { RequestLog } from '@waybill/api/schemas'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { StatusBadge } from '@/ui/status-badge.tsx'

export const TRANSPORT_NAMES: Record<RequestLog['door'], string> = {
  rest: 'REST',
  trpc: 'tRPC',
  graphql: 'GraphQL',
}

export function HttpStatus({ status }: { status: number }): ReactNode {
  const tone = status >= 500 ? 'danger' : status >= 400 ? 'warning' : 'success'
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
export function LogTime({ value }: { value: string }): ReactNode {
  const format = useFormatter()
  const clock = { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' } as const
  return (
    <time dateTime={value} title={value} style={{ fontVariantNumeric: 'tabular-nums' }}>
      {format.dateTime(new Date(value), { month: 'short', day: 'numeric', ...clock })}
    </time>
  )
}
