'use client'

import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { AccountForm } from './account-form.tsx'
import { AuthLayout } from './auth-layout.tsx'
import { SetupLinkRequired } from './setup-link-required.tsx'

export function SetupPage(): ReactNode {
  const t = useTranslations()
  const trpc = useTRPC()
  const api = useTRPCClient()
  const token = useSearchParams().get('token') ?? ''
  const [redirecting, setRedirecting] = useState(false)
  // Not refetched while redirecting, when it would report the link as used.
  const status = useQuery(trpc.setup.status.queryOptions({ token }, { enabled: !redirecting }))

  return (
    <QueryBoundary query={status}>
      {({ needsOwner, tokenValid }) => {
        if (tokenValid) {
          return (
            <AuthLayout title={t('setup.title')} subtitle={t('setup.subtitle')}>
              <AccountForm
                token={token}
                redirecting={redirecting}
                create={(owner) => api.setup.createOwner.mutate(owner).then(() => setRedirecting(true))}
              />
            </AuthLayout>
          )
        }
        if (needsOwner) return <SetupLinkRequired wrongToken={token !== ''} />
        return (
          <AuthLayout title={t('setup.done')} subtitle={t('setup.doneDescription')}>
            <Button component={Link} href="/sign-in">
              {t('signIn.title')}
            </Button>
          </AuthLayout>
        )
      }}
    </QueryBoundary>
  )
}
