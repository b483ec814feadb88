'use client'

import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { isTransient } from '@/api/problem.ts'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { AccountForm } from './account-form.tsx'
import { AuthLayout } from './auth-layout.tsx'
import { InvalidLink } from './invalid-link.tsx'
import { RequireSignedOut } from './require-signed-out.tsx'

export function InvitationPage(): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const token = useSearchParams().get('token') ?? ''
  const [redirecting, setRedirecting] = useState(false)
  // Not refetched while redirecting, when it would report the link as used.
  const query = useQuery(useTRPC().invitations.inspect.queryOptions({ token }, { enabled: !redirecting }))

  if (query.isError && !isTransient(query.error)) return <InvalidLink title={t('invitations.invalid')} />
  return (
    <QueryBoundary query={query}>
      {({ role, email }) => (
        <RequireSignedOut purpose={t('invitations.purpose')} redirecting={redirecting}>
          <AuthLayout
            title={t('invitations.join')}
            subtitle={t('invitations.joinDescription', {
              role: t(`account.roles.${role}`),
              description: t(`users.roleDescriptions.${role}`),
            })}
          >
            <AccountForm
              token={token}
              email={email}
              redirecting={redirecting}
              create={(account) => api.invitations.accept.mutate(account).then(() => setRedirecting(true))}
            />
          </AuthLayout>
        </RequireSignedOut>
      )}
    </QueryBoundary>
  )
}
