import { Group, Stack, Text, ThemeIcon } from '@mantine/core'
import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

interface Props {
  icon: LucideIcon
  title: string
  /** What to do next. */
  description: string
  children?: ReactNode
}

export function EmptyState({ icon: Icon, title, description, children }: Props): ReactNode {
  return (
    <Stack align="center" gap={4} py={44} px="md" ta="center">
      <ThemeIcon variant="light" color="gray" size={40} radius="xl" mb={8}>
        <Icon size={18} />
      </ThemeIcon>
      <Text size="md" fw={600}>
        {title}
      </Text>
      <Text c="dimmed" maw={440} style={{ overflowWrap: 'anywhere' }}>
        {description}
      </Text>
      {children && (
        <Group gap="xs" mt="sm" justify="center">
          {children}
        </Group>
      )}
    </Stack>
  )
}
