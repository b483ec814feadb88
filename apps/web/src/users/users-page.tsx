'use client'

import { Stack } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useCan } from '@/session/caller.tsx'
import { Requires } from '@/session/requires.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { InviteButton } from './invite.tsx'
import { PendingInvitations } from './pending-invitations.tsx'
import { People } from './people.tsx'

export function UsersPage(): ReactNode {
  const t = useTranslations()
  const can = useCan()
  return (
    <>
      <PageHeader title={t('nav.users')} lead={t('users.lead')}>
        {can('owner') && <InviteButton />}
      </PageHeader>
      <Requires right="owner">
        <Stack>
          <People />
          <PendingInvitations />
        </Stack>
      </Requires>
    </>
  )
}
