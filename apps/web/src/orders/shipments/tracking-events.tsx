import { Group, Stack, Text } from '@mantine/core'
import type { Tracking } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { ExpandableList } from '@/lists/expandable-list.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Time } from '@/ui/values.tsx'

export function TrackingEvents({
  tracking: { stale, checkedAt, events },
}: {
  tracking: Tracking
}): ReactNode {
  const t = useTranslations('shipments')
  if (!stale && events.length === 0) return null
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
      <ExpandableList items={events} limit={3}>
        {({ id, status, description, location, occurredAt }) => (
          <Group key={id} gap="0 12px" justify="space-between" align="baseline">
            <Text miw={0} style={{ overflowWrap: 'anywhere' }}>
              {[t(`statuses.${status}`), description, location].filter(Boolean).join(' · ')}
            </Text>
            <Text size="xs" c="dimmed">
              <Time value={occurredAt} />
            </Text>
          </Group>
        )}
      </ExpandableList>
    </Stack>
  )
}
