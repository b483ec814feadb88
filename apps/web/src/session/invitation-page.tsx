'use client'

import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { isTransient } from '@/api/problem.ts'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { AccountForm } from './account-form.tsx'
import { AuthLayout } from './auth-layout.tsx'

export function InvitationPage(): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const token = useSearchParams().get('token') ?? ''
  const [redirecting, setRedirecting] = useState(false)
  // Not refetched while redirecting, when it would report the link as used.
  const query = useQuery(useTRPC().invitations.inspect.queryOptions({ token }, { enabled: !redirecting }))

  if (query.isError && !isTransient(query.error)) {
    return (
      <AuthLayout title={t('invitations.invalid')} subtitle={t('invitations.invalidDescription')}>
        <Button component={Link} href="/sign-in" variant="default">
          {t('signIn.title')}
        </Button>
      </AuthLayout>
    )
  }
  return (
    <QueryBoundary query={query}>
      {({ role, email }) => (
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
      )}
    </QueryBoundary>
  )
}
