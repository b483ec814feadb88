'use client'

import { PasswordInput, Stack, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { chosenPassword } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { isTransient } from '@/api/problem.ts'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { SubmitButton } from '@/forms/submit-button.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { AuthLayout } from './auth-layout.tsx'
import { InvalidLink } from './invalid-link.tsx'
import { RequireSignedOut } from './require-signed-out.tsx'
import { HOME_PATH } from './return-path.ts'
import { signIn } from './sign-in.ts'

/** Where a password link leads. */
export function NewPasswordPage(): ReactNode {
  const t = useTranslations('passwordLinks')
  const token = useSearchParams().get('token') ?? ''
  const [redirecting, setRedirecting] = useState(false)
  // Not refetched while redirecting, when it would report the link as used.
  const query = useQuery(useTRPC().passwordLinks.inspect.queryOptions({ token }, { enabled: !redirecting }))

  if (query.isError && !isTransient(query.error)) return <InvalidLink title={t('invalid')} />
  return (
    <QueryBoundary query={query}>
      {({ email }) => (
        <RequireSignedOut purpose={t('purpose', { email })} redirecting={redirecting}>
          <AuthLayout title={t('choose')} subtitle={t('chooseDescription')}>
            <NewPasswordForm
              token={token}
              email={email}
              redirecting={redirecting}
              onUsed={() => setRedirecting(true)}
            />
          </AuthLayout>
        </RequireSignedOut>
      )}
    </QueryBoundary>
  )
}

interface FormProps {
  token: string
  email: string
  redirecting: boolean
  onUsed: () => void
}

function NewPasswordForm({ token, email, redirecting, onUsed }: FormProps): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, submit, pending, formError } = useApiForm({
    initialValues: { password: '' },
    schema: chosenPassword,
    toInput: ({ password }) => ({ token, password }),
    send: async (input) => {
      await api.passwordLinks.accept.mutate(input)
      onUsed()
      return signIn({ email, password: input.password })
    },
    onSuccess: (error) => window.location.replace(error ? '/sign-in' : HOME_PATH),
  })

  return (
    <form onSubmit={submit} noValidate>
      <Stack gap="sm">
        <TextInput label={t('signIn.email')} type="email" autoComplete="username" readOnly value={email} />
        <PasswordInput
          label={t('account.newPassword')}
          description={!form.errors.password && t('setup.passwordRule')}
          autoComplete="new-password"
          autoFocus
          {...form.getInputProps('password')}
        />
        <ErrorAlert>{formError}</ErrorAlert>
        <SubmitButton mt={4} loading={pending || redirecting}>
          {t('passwordLinks.set')}
        </SubmitButton>
      </Stack>
    </form>
  )
}
