import { Button, PasswordInput, Stack, TextInput } from '@mantine/core'
import { invitedUser } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { Failure } from '@/ui/failure.tsx'
import { HOME } from './return-path.ts'
import { signIn } from './sign-in.ts'

interface Props {
  token: string
  /** The only address that the link is good for. */
  email?: string | null
  create: (person: z.output<typeof invitedUser>) => Promise<unknown>
  /** From when the account exists until the console has loaded. */
  leaving: boolean
}

/** Makes the account that a one-time link allows, and signs in to it. */
export function AccountForm({ token, email, create, leaving }: Props): ReactNode {
  const t = useTranslations()
  const { form, submit, pending, failure } = useCheckedForm({
    initialValues: { name: '', email: email ?? '', password: '' },
    schema: invitedUser,
    toInput: (values) => ({ ...values, email: values.email.trim(), token }),
    send: async (person) => {
      await create(person)
      return signIn({ email: person.email, password: person.password })
    },
    onDone: (fault) => window.location.replace(fault ? '/sign-in' : HOME),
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
  )
}
