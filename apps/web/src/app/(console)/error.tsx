'use client'

import { Button } from '@mantine/core'
import { TriangleAlert } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'

export default function ErrorPage(): ReactNode {
  const t = useTranslations('states')
  return (
    <EmptyState icon={TriangleAlert} title={t('crashed')} description={t('crashedDescription')}>
      <Button variant="default" onClick={() => window.location.reload()}>
        {t('reload')}
      </Button>
    </EmptyState>
  )
}
