'use client'

import { PasswordInput, Stack, Text, TextInput } from '@mantine/core'
import { isNotEmpty, useForm } from '@mantine/form'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { SubmitButton } from '@/forms/submit-button.tsx'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { AuthLayout } from './auth-layout.tsx'
import { getReturnPath } from './return-path.ts'
import { SetupLinkRequired } from './setup-link-required.tsx'
import { type Credentials, signIn } from './sign-in.ts'

export function SignInPage(): ReactNode {
  const status = useQuery(useTRPC().setup.status.queryOptions())
  return (
    <QueryBoundary query={status}>
      {({ needsOwner }) => (needsOwner ? <SetupLinkRequired /> : <SignInForm />)}
    </QueryBoundary>
  )
}

function SignInForm(): ReactNode {
  const t = useTranslations('signIn')
  const next = useSearchParams().get('next')
  const form = useForm<Credentials>({
    initialValues: { email: '', password: '' },
    validate: { email: isNotEmpty(t('emailRequired')), password: isNotEmpty(t('passwordRequired')) },
  })
  const attempt = useMutation({
    mutationFn: signIn,
    onSuccess: (error) => {
      // A full page load clears the previous session's data from memory.
      if (!error) window.location.replace(getReturnPath(next, window.location.origin))
    },
  })

  return (
    <AuthLayout title={t('title')}>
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
          {attempt.data && <ErrorAlert>{t(attempt.data.kind, { minutes: attempt.data.minutes })}</ErrorAlert>}
          <SubmitButton mt={4} loading={attempt.isPending || attempt.data === null}>
            {t('title')}
          </SubmitButton>
          <Text size="sm" c="dimmed">
            {t('forgotten')}
          </Text>
        </Stack>
      </form>
    </AuthLayout>
  )
}
