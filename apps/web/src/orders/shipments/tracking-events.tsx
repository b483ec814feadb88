import { Group, Stack, Text } from '@mantine/core'
import type { Tracking } from '@waybill/api/schemas'
import { useFormatter, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { ExpandableList } from '@/lists/expandable-list.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Time } from '@/ui/values.tsx'

export function TrackingEvents({
  tracking: { stale, unmatched, expiredAt, checkedAt, events },
}: {
  tracking: Tracking
}): ReactNode {
  const t = useTranslations('shipments')
  if (!stale && !unmatched && !expiredAt && events.length === 0) return null
  return (
    <Stack gap={4} mt={6} pl="sm" style={{ borderLeft: '2px solid var(--border-subtle)' }}>
      {stale && (
        <Group gap={6}>
          <StatusBadge tone="warning">{t('stale')}</StatusBadge>
          <Text size="xs" c="dimmed">
            {t('staleDescription')}{' '}
            {checkedAt && (
              <>
                {t('checked')} <Time value={checkedAt} />
              </>
            )}
          </Text>
        </Group>
      )}
      {unmatched && (
        <Group gap={6}>
          <StatusBadge tone="warning">{t('unmatched')}</StatusBadge>
          <Text size="xs" c="dimmed">
            {t('unmatchedDescription')}
          </Text>
        </Group>
      )}
      {expiredAt && (
        <Text size="xs" c="dimmed">
          {t('expired')}
        </Text>
      )}
      <ExpandableList items={events} limit={3}>
        {({ id, status, description, location, occurredAt, localTime }) => (
          <Group key={id} gap="0 12px" justify="space-between" align="baseline">
            <Text miw={0} style={{ overflowWrap: 'anywhere' }}>
              {[t(`statuses.${status}`), description, location].filter(Boolean).join(' · ')}
            </Text>
            <Text size="xs" c="dimmed">
              {localTime ? <LocalTime value={localTime} /> : <Time value={occurredAt} />}
            </Text>
          </Group>
        )}
      </ExpandableList>
    </Stack>
  )
}

/** As the carrier wrote it: without a known zone, it cannot be converted to the reader's. */
function LocalTime({ value }: { value: string }): ReactNode {
  const t = useTranslations('shipments')
  const format = useFormatter()
  const [date, time] = value.split('T')
  const text = format.dateTime(new Date(`${date}T${time ?? '00:00'}Z`), {
    timeZone: 'UTC',
    dateStyle: 'medium',
    ...(time && { timeStyle: 'short', hourCycle: 'h23' }),
  })
  return <time dateTime={value}>{time ? t('localTime', { time: text }) : text}</time>
}
