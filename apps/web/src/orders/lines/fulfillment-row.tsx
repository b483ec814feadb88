import { Box, Group, Text } from '@mantine/core'
import type { Shipment } from '@waybill/api/schemas'
import { sumQuantities } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Time } from '@/ui/values.tsx'
import { LineSummary } from './line-summary.tsx'

interface Props {
  record: Pick<Shipment, 'items' | 'createdAt'>
  title: string
  badge: ReactNode
  aside: ReactNode
  children?: ReactNode
}

/** A shipment or a return, as a row of its panel. */
export function FulfillmentRow({
  record: { items, createdAt },
  title,
  badge,
  aside,
  children,
}: Props): ReactNode {
  const t = useTranslations('order')
  const warehouses = [...new Set(items.flatMap(({ warehouse }) => warehouse ?? []))].join(', ')
  return (
    <Box
      role="group"
      aria-label={title}
      px="sm"
      py={10}
      style={{ borderTop: '1px solid var(--border-subtle)', overflowWrap: 'anywhere' }}
    >
      <Group justify="space-between" gap="4px 12px">
        <Group gap="xs" miw={0}>
          <Text fw={500}>{title}</Text>
          {badge}
        </Group>
        {aside}
      </Group>
      <Text component="div" c="dimmed" mt={2}>
        <Time value={createdAt} /> · {warehouses && `${warehouses} · `}
        {t('units', { units: sumQuantities(items) })} · <LineSummary lines={items} />
      </Text>
      {children}
    </Box>
  )
}
