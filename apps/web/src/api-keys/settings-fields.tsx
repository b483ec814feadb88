import { Checkbox, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core'
import { DateTimePicker } from '@mantine/dates'
import type { UseFormReturnType } from '@mantine/form'
import { SCOPES } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Folded } from '@/ui/folded.tsx'
import { type SettingsDraft, settingsOf } from './settings.ts'

interface Props {
  form: UseFormReturnType<SettingsDraft>
}

const RARER = ['allowIps', 'expiresAt', 'publicKey', 'requireSignature', 'envelope'] as const
const CODE = { spellCheck: false, styles: { input: { fontFamily: 'var(--mantine-font-family-monospace)' } } }

export function SettingsFields({ form }: Props): ReactNode {
  const t = useTranslations('apiKeys')
  const hasAll = form.values.scopes.includes('*')
  return (
    <>
      <TextInput
        label={t('name')}
        description={t('nameHint')}
        data-autofocus
        {...form.getInputProps('name')}
      />
      <Checkbox.Group
        label={t('scopes')}
        {...form.getInputProps('scopes')}
        error={form.errors.scopes && t('chooseScope')}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" my={6}>
          {!hasAll &&
            SCOPES.map((scope) => (
              <Checkbox key={scope} value={scope} label={scope} description={t(`meanings.${scope}`)} />
            ))}
          <Checkbox value="*" label={t('allScopes')} description={t('allScopesHint')} />
        </SimpleGrid>
      </Checkbox.Group>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <TextInput
          label={t('channel')}
          description={t('channelHint')}
          placeholder={t('allChannels')}
          {...form.getInputProps('channel')}
        />
        <TextInput
          label={t('rateLimit')}
          description={t('rateLimitHint')}
          {...form.getInputProps('rateLimit')}
        />
      </SimpleGrid>
      <Folded
        label={t('more')}
        startOpen={RARER.some((name) => form.values[name])}
        holdOpen={RARER.some((name) => Boolean(form.errors[name]))}
      >
        <RarerFields form={form} />
      </Folded>
    </>
  )
}

function RarerFields({ form }: Props): ReactNode {
  const t = useTranslations('apiKeys')
  const isJson = typeof settingsOf(form.values).publicKey === 'object'
  return (
    <Stack gap="sm">
      <Textarea
        label={t('allowIps')}
        description={t('allowIpsHint')}
        autosize
        minRows={2}
        maxRows={8}
        {...CODE}
        {...form.getInputProps('allowIps')}
      />
      <DateTimePicker
        label={t('expiresAt')}
        description={t('expiresAtHint')}
        placeholder={t('never')}
        valueFormat="YYYY-MM-DD HH:mm"
        clearable
        clearButtonProps={{ 'aria-label': t('picker.clear') }}
        submitButtonProps={{ 'aria-label': t('done') }}
        ariaLabels={{ nextMonth: t('picker.next'), previousMonth: t('picker.previous') }}
        timePickerProps={{ hoursInputLabel: t('picker.hours'), minutesInputLabel: t('picker.minutes') }}
        {...form.getInputProps('expiresAt')}
      />
      <Textarea
        label={t('publicKey')}
        description={t('publicKeyHint')}
        autosize
        minRows={2}
        maxRows={8}
        {...CODE}
        {...form.getInputProps('publicKey')}
        error={form.errors.publicKey && (isJson ? form.errors.publicKey : t('notJwk'))}
      />
      {(['requireSignature', 'envelope'] as const).map((name) => (
        <Checkbox
          key={name}
          label={t(name)}
          description={t(`${name}Hint`)}
          {...form.getInputProps(name, { type: 'checkbox' })}
        />
      ))}
    </Stack>
  )
}
