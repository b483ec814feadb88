'use client'

import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { isTransient } from '@/api/problem.ts'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { Loaded } from '@/ui/loaded.tsx'
import { AccountForm } from './account-form.tsx'
import { Doorway } from './doorway.tsx'

export function InvitationPage(): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const token = useSearchParams().get('token') ?? ''
  const [leaving, setLeaving] = useState(false)
  // Not asked again on the way out, where it would say that the link has been used.
  const query = useQuery(useTRPC().invitations.inspect.queryOptions({ token }, { enabled: !leaving }))

  if (query.isError && !isTransient(query.error)) {
    return (
      <Doorway title={t('invitations.invalid')} lead={t('invitations.invalidLead')}>
        <Button component={Link} href="/sign-in" variant="default">
          {t('signIn.title')}
        </Button>
      </Doorway>
    )
  }
  return (
    <Loaded query={query}>
      {({ role, email }) => (
        <Doorway
          title={t('invitations.join')}
          lead={t('invitations.joinLead', {
            role: t(`account.roles.${role}`),
            meaning: t(`users.meanings.${role}`),
          })}
        >
          <AccountForm
            token={token}
            email={email}
            leaving={leaving}
            create={(person) => api.invitations.accept.mutate(person).then(() => setLeaving(true))}
          />
        </Doorway>
      )}
    </Loaded>
  )
}
