import { Alert, Stack, Text } from '@mantine/core'
import { DatabaseZap } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useExplain } from '@/api/use-explain.ts'
import { Snippet } from '@/ui/snippet.tsx'

/** Why nothing could run. When some SQL would mend it, the server puts that on a line of its own. */
export function Obstacle({ error }: { error: unknown }): ReactNode {
  const t = useTranslations('compare')
  const [advice, sql] = useExplain()(error).split('\n')
  return (
    <Alert color="orange" icon={<DatabaseZap size={16} />} title={t('notReady')} mx="md" mb="md">
      <Stack gap="xs">
        <Text>{advice}</Text>
        {sql && <Snippet label="SQL">{sql}</Snippet>}
      </Stack>
    </Alert>
  )
}
