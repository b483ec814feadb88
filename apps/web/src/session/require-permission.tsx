import { Lock } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state.tsx'
import { type Permission, useCan } from './caller.tsx'

/** Guards a page that some roles have no link to, but can still open by URL. */
export function RequirePermission({
  permission,
  children,
}: {
  permission: Permission
  children: ReactNode
}): ReactNode {
  const t = useTranslations('states')
  const can = useCan()
  return can(permission) ? (
    children
  ) : (
    <EmptyState icon={Lock} title={t('forbidden')} description={t('forbiddenDescription')} />
  )
}
