'use client'

import { Button } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { Loaded } from '@/ui/loaded.tsx'
import { AccountForm } from './account-form.tsx'
import { Doorway } from './doorway.tsx'
import { LinkNeeded } from './link-needed.tsx'

export function SetupPage(): ReactNode {
  const t = useTranslations()
  const trpc = useTRPC()
  const api = useTRPCClient()
  const token = useSearchParams().get('token') ?? ''
  const [leaving, setLeaving] = useState(false)
  // Not asked again on the way out, where it would say that the link has been used.
  const status = useQuery(trpc.setup.status.queryOptions({ token }, { enabled: !leaving }))

  return (
    <Loaded query={status}>
      {({ needsOwner, tokenValid }) => {
        if (tokenValid) {
          return (
            <Doorway title={t('setup.title')} lead={t('setup.lead')}>
              <AccountForm
                token={token}
                leaving={leaving}
                create={(owner) => api.setup.createOwner.mutate(owner).then(() => setLeaving(true))}
              />
            </Doorway>
          )
        }
        if (needsOwner) return <LinkNeeded wrongToken={token !== ''} />
        return (
          <Doorway title={t('setup.done')} lead={t('setup.doneLead')}>
            <Button component={Link} href="/sign-in">
              {t('signIn.title')}
            </Button>
          </Doorway>
        )
      }}
    </Loaded>
  )
}
