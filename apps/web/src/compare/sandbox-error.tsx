import { Alert, Stack, Text } from '@mantine/core'
import { DatabaseZap } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { Snippet } from '@/ui/snippet.tsx'

/** Explains why the sandbox is unavailable. If SQL can fix it, the server sends that on the second line. */
export function SandboxError({ error }: { error: unknown }): ReactNode {
  const t = useTranslations('compare')
  const [message, sql] = useErrorMessage()(error).split('\n')
  return (
    <Alert color="orange" icon={<DatabaseZap size={16} />} title={t('notReady')} mx="md" mb="md">
      <Stack gap="xs">
        <Text>{message}</Text>
        {sql && <Snippet label="SQL">{sql}</Snippet>}
      </Stack>
    </Alert>
  )
}
