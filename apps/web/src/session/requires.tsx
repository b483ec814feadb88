import { Lock } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'
import { type Right, useCan } from './caller.tsx'

/** For a page that has no link for some roles, and is reached by its address all the same. */
export function Requires({ right, children }: { right: Right; children: ReactNode }): ReactNode {
  const t = useTranslations('states')
  const can = useCan()
  return can(right) ? (
    children
  ) : (
    <EmptyState icon={Lock} title={t('forbidden')} advice={t('forbiddenAdvice')} />
  )
}
