import { Alert, Button, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { SecretSnippet } from '@/forms/secret-snippet.tsx'

export function SecretReveal({ secret, close }: { secret: string; close: () => void }): ReactNode {
  const t = useTranslations('webhooks')
  return (
    <Stack gap="sm">
      <Alert color="orange">{t('shownOnce')}</Alert>
      <SecretSnippet label={t('secret')} autoFocus>
        {secret}
      </SecretSnippet>
      <Text c="dimmed">{t('secretHint')}</Text>
      <Button ml="auto" onClick={close}>
        {t('done')}
      </Button>
    </Stack>
  )
}
