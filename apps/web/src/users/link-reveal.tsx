import { Alert, Button, Stack } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Snippet } from '@/ui/snippet.tsx'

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
      <Snippet label={label}>{window.location.origin + path}</Snippet>
      <Button ml="auto" autoFocus onClick={close}>
        {t('done')}
      </Button>
    </Stack>
  )
}
