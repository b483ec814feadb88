import { Box, Card, Group, Title } from '@mantine/core'
import type { ReactNode } from 'react'

interface Props {
  title?: string
  /** Controls beside the title. */
  aside?: ReactNode
  /** For a table, which runs from edge to edge. */
  flush?: boolean
  children: ReactNode
}

export function Panel({ title, aside, flush = false, children }: Props): ReactNode {
  return (
    <Card component="section" aria-label={title} p={0}>
      {title && (
        <Group justify="space-between" gap="xs" px="sm" py={6} mih={44}>
          <Title order={2} miw={0} style={{ overflowWrap: 'anywhere' }}>
            {title}
          </Title>
          {aside}
        </Group>
      )}
      <Box px={flush ? 0 : 'sm'} pb={flush ? 0 : 'sm'}>
        {children}
      </Box>
    </Card>
  )
}
