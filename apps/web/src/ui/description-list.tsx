import { Group, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'

export interface DescriptionItem {
  label: string
  value: ReactNode
  strong?: boolean
}

/** Labelled values. One without a value is left out. */
export function DescriptionList({ items }: { items: DescriptionItem[] }): ReactNode {
  return (
    <Stack component="dl" gap={6} m={0}>
      {items
        .filter(({ value }) => value !== null && value !== false)
        .map(({ label, value, strong }) => (
          <Group key={label} justify="space-between" align="baseline" wrap="nowrap">
            <Text component="dt" flex="none" c={strong ? undefined : 'dimmed'} fw={strong ? 600 : undefined}>
              {label}
            </Text>
            <Text
              component="dd"
              ta="right"
              fw={strong ? 600 : undefined}
              style={{ overflowWrap: 'anywhere' }}
            >
              {value}
            </Text>
          </Group>
        ))}
    </Stack>
  )
}
