'use client'

import { Button, PasswordInput, Stack, TextInput } from '@mantine/core'
import { isNotEmpty, useForm } from '@mantine/form'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { Failure } from '@/ui/failure.tsx'
import { Loaded } from '@/ui/loaded.tsx'
import { Doorway } from './doorway.tsx'
import { LinkNeeded } from './link-needed.tsx'
import { returnPath } from './return-path.ts'
import { type Credentials, signIn } from './sign-in.ts'

export function SignInPage(): ReactNode {
  const status = useQuery(useTRPC().setup.status.queryOptions())
  return <Loaded query={status}>{({ needsOwner }) => (needsOwner ? <LinkNeeded /> : <SignInForm />)}</Loaded>
}

function SignInForm(): ReactNode {
  const t = useTranslations('signIn')
  const wanted = useSearchParams().get('next')
  const form = useForm<Credentials>({
    initialValues: { email: '', password: '' },
    validate: { email: isNotEmpty(t('emailNeeded')), password: isNotEmpty(t('passwordNeeded')) },
  })
  const attempt = useMutation({
    mutationFn: signIn,
    onSuccess: (fault) => {
      // A full load, so that nothing of the previous session stays in memory.
      if (!fault) window.location.replace(returnPath(wanted, window.location.origin))
    },
  })

  return (
    <Doorway title={t('title')}>
      <form onSubmit={form.onSubmit((credentials) => attempt.mutate(credentials))} noValidate>
        <Stack gap="sm">
          <TextInput
            label={t('email')}
            type="email"
            autoComplete="username"
            autoFocus
            {...form.getInputProps('email')}
          />
          <PasswordInput
            label={t('password')}
            autoComplete="current-password"
            {...form.getInputProps('password')}
          />
          {attempt.data && <Failure>{t(attempt.data.kind, { minutes: attempt.data.minutes })}</Failure>}
          <Button type="submit" mt={4} loading={attempt.isPending || attempt.data === null}>
            {t('title')}
          </Button>
        </Stack>
      </form>
    </Doorway>
  )
}
