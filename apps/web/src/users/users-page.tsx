'use client'

import { Stack } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useCan } from '@/session/caller.tsx'
import { RequirePermission } from '@/session/require-permission.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { InviteButton } from './invite.tsx'
import { PendingInvitations } from './pending-invitations.tsx'
import { UserTable } from './user-table.tsx'

export function UsersPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  return (
    <>
      <PageHeader title={t('nav.users')} subtitle={t('users.subtitle')}>
        {can('owner') && <InviteButton />}
      </PageHeader>
      <RequirePermission permission="owner">
        <Stack>
          <UserTable />
          <PendingInvitations />
        </Stack>
      </RequirePermission>
    </>
  )
}
