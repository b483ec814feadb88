'use client'

import { Button, PasswordInput, Stack, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { firstOwner } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { Failure } from '@/ui/failure.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { Doorway } from './doorway.tsx'
import { LinkNeeded } from './link-needed.tsx'
import { HOME } from './return-path.ts'
import { signIn } from './sign-in.ts'

export function SetupPage(): ReactNode {
  const t = useTranslations()
  const trpc = useTRPC()
  const token = useSearchParams().get('token') ?? ''
  const [leaving, setLeaving] = useState(false)
  // Not asked again on the way out, where it would say that the link has been used.
  const status = useQuery(trpc.setup.status.queryOptions({ token }, { enabled: !leaving }))

  return (
    <Loaded query={status}>
      {({ needsOwner, tokenValid }) => {
        if (tokenValid)
          return <OwnerForm token={token} leaving={leaving} onCreated={() => setLeaving(true)} />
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

function OwnerForm({
  token,
  leaving,
  onCreated,
}: {
  token: string
  leaving: boolean
  onCreated: () => void
}): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, submit, pending, failure } = useCheckedForm({
    initialValues: { name: '', email: '', password: '' },
    schema: firstOwner,
    toInput: (values) => ({ ...values, email: values.email.trim(), token }),
    send: async (owner) => {
      await api.setup.createOwner.mutate(owner)
      onCreated()
      return signIn({ email: owner.email, password: owner.password })
    },
    onDone: (fault) => window.location.replace(fault ? '/sign-in' : HOME),
  })

  return (
    <Doorway title={t('setup.title')} lead={t('setup.lead')}>
      <form onSubmit={submit} noValidate>
        <Stack gap="sm">
          <TextInput label={t('setup.name')} autoComplete="name" autoFocus {...form.getInputProps('name')} />
          <TextInput
            label={t('signIn.email')}
            type="email"
            autoComplete="username"
            {...form.getInputProps('email')}
          />
          <PasswordInput
            label={t('signIn.password')}
            description={t('setup.passwordRule')}
            autoComplete="new-password"
            {...form.getInputProps('password')}
          />
          <Failure>{failure}</Failure>
          <Button type="submit" mt={4} loading={pending || leaving}>
            {t('setup.create')}
          </Button>
        </Stack>
      </form>
    </Doorway>
  )
}
