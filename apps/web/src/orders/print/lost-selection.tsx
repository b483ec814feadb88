import { Unlink } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'
import { PrintHeader } from './print-header.tsx'

export function LostSelection({ title }: { title: string }): ReactNode {
  const t = useTranslations('print')
  return (
    <>
      <PrintHeader title={title} orderIds={[]} ready={false} />
      <EmptyState icon={Unlink} title={t('lostSelection')} description={t('lostSelectionDescription')} />
    </>
  )
}
