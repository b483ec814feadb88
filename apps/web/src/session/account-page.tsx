'use client'

import { PasswordInput, Stack, TextInput } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { useQuery } from '@tanstack/react-query'
import { accountChange, password, type User } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { z } from 'zod'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { FormNotices } from '@/forms/form-notices.tsx'
import { SubmitButton } from '@/forms/submit-button.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { PageHeader } from '@/ui/page-header.tsx'
import { Panel } from '@/ui/panel.tsx'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { changePassword } from './sign-in.ts'

export function AccountPage(): ReactNode {
  const t = useTranslations('account')
  const query = useQuery(useTRPC().account.get.queryOptions())
  const { data } = query
  return (
    <>
      <PageHeader title={t('title')} subtitle={data && `${data.email} · ${t(`roles.${data.role}`)}`} />
      <QueryBoundary query={query}>
        {({ name, email }) => (
          <Stack maw={480}>
            <Panel title={t('profile')}>
              <NameForm name={name} />
            </Panel>
            <Panel title={t('password')}>
              <PasswordForm email={email} />
            </Panel>
          </Stack>
        )}
      </QueryBoundary>
    </>
  )
}

function NameForm({ name }: Pick<User, 'name'>): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, submit, pending, ...notices } = useApiForm({
    initialValues: { name },
    schema: accountChange,
    toInput: (values) => values,
    send: (input, idempotency) => api.account.update.mutate(input, idempotency),
    onSuccess: () => notifications.show({ message: t('account.nameSaved') }),
  })
  return (
    <form onSubmit={submit} noValidate>
      <Stack gap="sm">
        <TextInput
          label={t('setup.name')}
          description={t('account.nameHint')}
          autoComplete="name"
          {...form.getInputProps('name')}
        />
        <FormNotices {...notices} />
        <SubmitButton mr="auto" loading={pending}>
          {t('controls.save')}
        </SubmitButton>
      </Stack>
    </form>
  )
}

const passwordChange = z.object({ currentPassword: z.string().min(1), newPassword: password })

function PasswordForm({ email }: Pick<User, 'email'>): ReactNode {
  const t = useTranslations()
  const [failure, setFailure] = useState<string>()
  const { form, submit, pending } = useApiForm({
    initialValues: { currentPassword: '', newPassword: '' },
    schema: passwordChange,
    toInput: (values) => values,
    send: (input) => {
      setFailure(undefined)
      return changePassword(input)
    },
    onSuccess: (error) => {
      if (!error) {
        form.reset()
        notifications.show({ message: t('account.passwordChanged') })
      } else if (error.kind === 'wrong') {
        form.setFieldError('currentPassword', t('account.wrongPassword'))
        form.getInputNode('currentPassword')?.focus()
      } else {
        setFailure(
          error.kind === 'tooMany'
            ? t('signIn.tooMany', { minutes: error.minutes })
            : t('account.passwordFailed'),
        )
      }
    },
  })
  return (
    <form onSubmit={submit} noValidate>
      {/* Tells a password manager which account's password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <Stack gap="sm">
        <PasswordInput
          label={t('account.currentPassword')}
          autoComplete="current-password"
          {...form.getInputProps('currentPassword')}
        />
        <PasswordInput
          label={t('account.newPassword')}
          description={t('account.newPasswordHint')}
          autoComplete="new-password"
          {...form.getInputProps('newPassword')}
        />
        <ErrorAlert>{failure}</ErrorAlert>
        <SubmitButton mr="auto" loading={pending}>
          {t('account.changePassword')}
        </SubmitButton>
      </Stack>
    </form>
  )
}
