'use client'

import { Button } from '@mantine/core'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { Doorway } from '@/session/doorway.tsx'
import { HOME } from '@/session/return-path.ts'

export default function NotFound(): ReactNode {
  const t = useTranslations('notFound')
  return (
    <Doorway title={t('title')} lead={t('lead')}>
      <Button component={Link} href={HOME}>
        {t('home')}
      </Button>
    </Doorway>
  )
}
