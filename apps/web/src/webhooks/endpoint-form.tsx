import { Select, type SelectProps, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { newWebhookEndpoint, type WebhookEndpoint } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { z } from 'zod'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { EventsField } from './events-field.tsx'
import { SecretReveal } from './secret-reveal.tsx'

const schema = newWebhookEndpoint.extend({ version: z.int().optional() })

/** Stands for no client, since a `Select` would show null as an empty field. */
const NO_CLIENT = 'own'

/** Edits the endpoint, or creates one when none is given. */
export function EndpointForm({
  endpoint,
  close,
}: {
  endpoint?: WebhookEndpoint
  close: () => void
}): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const [secret, setSecret] = useState<string>()
  const { form, ...submission } = useApiForm({
    initialValues: { url: endpoint?.url ?? '', events: endpoint?.events ?? [], clientId: NO_CLIENT },
    schema,
    version: endpoint?.version,
    describeField: ([name]) => ({ label: t(name === 'events' ? 'webhooks.events' : 'webhooks.url') }),
    toInput: ({ url, events, clientId }, version) => ({
      url: url.trim(),
      events,
      clientId: clientId === NO_CLIENT ? null : clientId,
      version,
    }),
    send: async ({ clientId, version, ...fields }, idempotency) => {
      if (!endpoint)
        return (await api.webhookEndpoints.create.mutate({ ...fields, clientId }, idempotency)).secret
      await api.webhookEndpoints.update.mutate({ ...fields, id: endpoint.id, version }, idempotency)
    },
    onSuccess: (newSecret) => (newSecret ? setSecret(newSecret) : close()),
  })
  const { events } = form.getValues()

  if (secret) return <SecretReveal secret={secret} close={close} />
  return (
    <DialogForm {...submission} submitLabel={t(endpoint ? 'controls.save' : 'webhooks.create')} close={close}>
      <TextInput
        label={t('webhooks.url')}
        placeholder="https://shop.example.com/webhooks"
        inputMode="url"
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('url')}
      />
      {!endpoint && <ClientField {...form.getInputProps('clientId')} />}
      <EventsField
        value={events}
        onChange={(selected) => form.setFieldValue('events', selected)}
        error={form.errors.events && (events.length === 0 ? t('webhooks.chooseEvents') : form.errors.events)}
      />
    </DialogForm>
  )
}

function ClientField(props: SelectProps): ReactNode {
  const t = useTranslations('webhooks')
  const { data: clients = [] } = useQuery(useTRPC().clients.list.queryOptions())
  const active = clients.filter(({ revokedAt }) => !revokedAt)
  return (
    <Select
      label={t('client')}
      description={t('clientHint')}
      allowDeselect={false}
      data={[
        { value: NO_CLIENT, label: t('noClientOption') },
        ...active.map(({ id, name }) => ({ value: id, label: name })),
      ]}
      {...props}
    />
  )
}
