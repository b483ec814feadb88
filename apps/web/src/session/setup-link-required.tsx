import { Code, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { AuthLayout } from './auth-layout.tsx'

export function SetupLinkRequired({ wrongToken = false }: { wrongToken?: boolean }): ReactNode {
  const t = useTranslations('setup')
  return (
    <AuthLayout title={t('linkRequired')}>
      {wrongToken && <ErrorAlert>{t('wrongToken')}</ErrorAlert>}
      <Text>
        {t.rich('linkHelp', { code: (text) => <Code style={{ whiteSpace: 'nowrap' }}>{text}</Code> })}
      </Text>
      <Code block>{`${window.location.origin}/setup?token=…`}</Code>
    </AuthLayout>
  )
}
