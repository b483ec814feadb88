import { Checkbox, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core'
import { DateTimePicker } from '@mantine/dates'
import type { UseFormReturnType } from '@mantine/form'
import { SCOPES } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Collapsible } from '@/ui/collapsible.tsx'
import { type SettingsDraft, toSettings } from './settings.ts'

interface Props {
  form: UseFormReturnType<SettingsDraft>
}

const ADVANCED_FIELDS = ['allowIps', 'expiresAt', 'publicKey', 'requireSignature', 'envelope'] as const
const MONOSPACE_PROPS = {
  spellCheck: false,
  styles: { input: { fontFamily: 'var(--mantine-font-family-monospace)' } },
}

export function SettingsFields({ form }: Props): ReactNode {
  const t = useTranslations('apiKeys')
  const hasAllScopes = form.values.scopes.includes('*')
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
          {!hasAllScopes &&
            SCOPES.map((scope) => (
              <Checkbox
                key={scope}
                value={scope}
                label={scope}
                description={t(`scopeDescriptions.${scope}`)}
              />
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
      <Collapsible
        label={t('advanced')}
        defaultOpen={ADVANCED_FIELDS.some((name) => form.values[name])}
        forceOpen={ADVANCED_FIELDS.some((name) => Boolean(form.errors[name]))}
      >
        <AdvancedFields form={form} />
      </Collapsible>
    </>
  )
}

function AdvancedFields({ form }: Props): ReactNode {
  const t = useTranslations('apiKeys')
  const isJson = typeof toSettings(form.values).publicKey === 'object'
  return (
    <Stack gap="sm">
      <Textarea
        label={t('allowIps')}
        description={t('allowIpsHint')}
        autosize
        minRows={2}
        maxRows={8}
        {...MONOSPACE_PROPS}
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
        {...MONOSPACE_PROPS}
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
