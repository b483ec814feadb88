import { Alert, Button, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Snippet } from '@/ui/snippet.tsx'

export function SecretReveal({ secret, close }: { secret: string; close: () => void }): ReactNode {
  const t = useTranslations('webhooks')
  return (
    <Stack gap="sm">
      <Alert color="orange">{t('shownOnce')}</Alert>
      <Snippet label={t('secret')}>{secret}</Snippet>
      <Text c="dimmed">{t('secretHint')}</Text>
      <Button ml="auto" autoFocus onClick={close}>
        {t('done')}
      </Button>
    </Stack>
  )
}
