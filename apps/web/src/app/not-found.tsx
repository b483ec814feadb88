'use client'

import { Button } from '@mantine/core'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { AuthLayout } from '@/session/auth-layout.tsx'
import { HOME_PATH } from '@/session/return-path.ts'

export default function NotFound(): ReactNode {
  const t = useTranslations('notFound')
  return (
    <AuthLayout title={t('title')} subtitle={t('subtitle')}>
      <Button component={Link} href={HOME_PATH}>
        {t('home')}
      </Button>
    </AuthLayout>
  )
}
