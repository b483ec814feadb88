import { Text, Timeline as Track } from '@mantine/core'
import { type Messages, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { importPath } from '@/paths.ts'
import { Panel } from '@/ui/panel.tsx'
import { TextLink, Time } from '@/ui/values.tsx'

type OrderEvent = NonNullable<Order['events']>[number]

export function Timeline({ events }: { events: OrderEvent[] }): ReactNode {
  const t = useTranslations('timeline')
  return (
    <Panel title={t('title')}>
      <Track bulletSize={10} lineWidth={2} mt={4}>
        {events.map((event) => (
          <Track.Item key={event.id} mt={event === events[0] ? 0 : 'md'}>
            <Entry event={event} />
          </Track.Item>
        ))}
      </Track>
    </Panel>
  )
}

function Entry({ event: { type, data, actor, createdAt } }: { event: OrderEvent }): ReactNode {
  const t = useTranslations()
  const fieldName = (field: string): string => {
    const key = `orders.fields.${field as keyof Messages['orders']['fields']}` as const
    return t.has(key) ? t(key) : field
  }
  const notes = [
    data.holdReason && t(`order.holds.${data.holdReason}.title`),
    data.fields?.map(fieldName).join(', '),
    data.reason,
  ]

  return (
    <>
      <Text fw={500} lh="10px" mb={6}>
        {t(`timeline.${type}`)}
      </Text>
      {notes.filter(Boolean).map((note) => (
        <Text key={note} style={{ overflowWrap: 'anywhere' }}>
          {note}
        </Text>
      ))}
      <Text size="xs" c="dimmed">
        <Time value={createdAt} /> · {actor.name}
        {data.taskId && (
          <>
            {' · '}
            <TextLink href={importPath(data.taskId)}>{t('timeline.viewImport')}</TextLink>
          </>
        )}
      </Text>
    </>
  )
}
