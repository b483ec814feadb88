import { SimpleGrid, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { Quantity } from './values.tsx'

/** A row of headline numbers. */
export function Stats({ stats }: { stats: [label: string, value: number][] }): ReactNode {
  return (
    <SimpleGrid component="dl" cols={stats.length} spacing="xs" m={0}>
      {stats.map(([label, value]) => (
        <div key={label}>
          <Text component="dt" size="xs" c="dimmed">
            {label}
          </Text>
          <Text component="dd" fz={20} fw={600}>
            <Quantity value={value} />
          </Text>
        </div>
      ))}
    </SimpleGrid>
  )
}
