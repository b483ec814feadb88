import { Code, Group } from '@mantine/core'
import type { Subscription } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'

export function EventList({ events }: { events: Subscription[] }): ReactNode {
  const t = useTranslations('webhooks')
  return (
    <Group gap={4} maw={420}>
      {events.includes('*') ? t('allEvents') : events.map((event) => <Code key={event}>{event}</Code>)}
    </Group>
  )
}
