import { Alert, Button, Stack } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { SecretSnippet } from '@/forms/secret-snippet.tsx'

interface Props {
  label: string
  notice: string
  path: string
  close: () => void
}

/** A one-time link, on the only occasion when it can be shown. */
export function LinkReveal({ label, notice, path, close }: Props): ReactNode {
  const t = useTranslations('apiKeys')
  return (
    <Stack gap="sm">
      <Alert color="orange">{notice}</Alert>
      <SecretSnippet label={label} autoFocus>
        {window.location.origin + path}
      </SecretSnippet>
      <Button ml="auto" onClick={close}>
        {t('done')}
      </Button>
    </Stack>
  )
}
