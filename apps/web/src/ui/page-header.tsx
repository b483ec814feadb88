import { Anchor, Group, Stack, Text, Title } from '@mantine/core'
import { ChevronLeft } from 'lucide-react'
import Link from 'next/link'
import type { ReactNode } from 'react'

interface Props {
  title: string
  parent?: { label: string; href: string }
  badge?: ReactNode
  subtitle?: ReactNode
  /** The page's actions. */
  children?: ReactNode
}

export function PageHeader({ title, parent, badge, subtitle, children }: Props): ReactNode {
  return (
    <Group justify="space-between" align="flex-end" gap="sm" mb="md" mih={32}>
      <title>{`${title} · Waybill`}</title>
      <Stack gap={2} miw={0} align="flex-start" style={{ overflowWrap: 'anywhere' }}>
        {parent && (
          <Anchor
            component={Link}
            href={parent.href}
            size="sm"
            c="dimmed"
            display="flex"
            ml={-4}
            style={{ alignItems: 'center' }}
          >
            <ChevronLeft size={15} />
            {parent.label}
          </Anchor>
        )}
        <Group gap="xs">
          <Title style={{ letterSpacing: '-0.015em' }}>{title}</Title>
          {badge}
        </Group>
        {subtitle && <Text c="dimmed">{subtitle}</Text>}
      </Stack>
      <Group gap="xs">{children}</Group>
    </Group>
  )
}
