import { Button } from '@mantine/core'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { AuthLayout } from './auth-layout.tsx'

export function InvalidLink({ title }: { title: string }): ReactNode {
  const t = useTranslations()
  return (
    <AuthLayout title={title} subtitle={t('invitations.invalidDescription')}>
      <Button component={Link} href="/sign-in" variant="default">
        {t('signIn.title')}
      </Button>
    </AuthLayout>
  )
}
