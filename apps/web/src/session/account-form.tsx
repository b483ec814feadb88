import { PasswordInput, Stack, TextInput } from '@mantine/core'
import { invitedUser } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { SubmitButton } from '@/forms/submit-button.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { HOME_PATH } from './return-path.ts'
import { signIn } from './sign-in.ts'

interface Props {
  token: string
  /** The only email address that the link is valid for. */
  email?: string | null
  create: (account: z.output<typeof invitedUser>) => Promise<unknown>
  /** True from account creation until the console has loaded. */
  redirecting: boolean
}

/** Creates the account that a one-time link allows, and signs in to it. */
export function AccountForm({ token, email, create, redirecting }: Props): ReactNode {
  const t = useTranslations()
  const { form, submit, pending, formError } = useApiForm({
    initialValues: { name: '', email: email ?? '', password: '' },
    schema: invitedUser,
    toInput: (values) => ({ ...values, email: values.email.trim(), token }),
    send: async (account) => {
      await create(account)
      return signIn({ email: account.email, password: account.password })
    },
    onSuccess: (error) => window.location.replace(error ? '/sign-in' : HOME_PATH),
  })

  return (
    <form onSubmit={submit} noValidate>
      <Stack gap="sm">
        <TextInput label={t('setup.name')} autoComplete="name" autoFocus {...form.getInputProps('name')} />
        <TextInput
          label={t('signIn.email')}
          type="email"
          autoComplete="username"
          readOnly={Boolean(email)}
          {...form.getInputProps('email')}
        />
        <PasswordInput
          label={t('signIn.password')}
          description={!form.errors.password && t('setup.passwordRule')}
          autoComplete="new-password"
          {...form.getInputProps('password')}
        />
        <ErrorAlert>{formError}</ErrorAlert>
        <SubmitButton mt={4} loading={pending || redirecting}>
          {t('setup.create')}
        </SubmitButton>
      </Stack>
    </form>
  )
}
