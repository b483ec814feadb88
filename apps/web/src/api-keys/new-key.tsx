import { type ButtonProps, Checkbox, SimpleGrid, TextInput } from '@mantine/core'
import { newClient, SCOPES } from '@waybill/api/schemas'
import { Plus } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type Inputs, type Outputs, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { KeyReveal } from './key-reveal.tsx'

/** What a storefront needs. */
const USUAL_SCOPES: Inputs['clients']['create']['scopes'] = [
  'orders:read',
  'orders:write',
  'stock:read',
  'catalog:read',
]

export function NewKeyButton(button: ButtonProps): ReactNode {
  const t = useTranslations('apiKeys')
  return (
    <DialogButton wide variant="filled" leftSection={<Plus size={15} />} {...button} label={t('new')}>
      {(close) => <NewKeyForm close={close} />}
    </DialogButton>
  )
}

function NewKeyForm({ close }: { close: () => void }): ReactNode {
  const t = useTranslations('apiKeys')
  const api = useTRPCClient()
  const [created, setCreated] = useState<Outputs['clients']['create']>()
  const { form, ...submission } = useCheckedForm({
    initialValues: { name: '', scopes: USUAL_SCOPES },
    schema: newClient,
    toInput: (values) => values,
    send: (input, once) => api.clients.create.mutate(input, once),
    onDone: (client) => setCreated(client),
  })

  if (created) return <KeyReveal client={created} close={close} />
  return (
    <DialogForm {...submission} action={t('create')} close={close}>
      <TextInput
        label={t('name')}
        description={t('nameHint')}
        data-autofocus
        {...form.getInputProps('name')}
      />
      <Checkbox.Group label={t('scopes')} {...form.getInputProps('scopes')}>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" my={6}>
          {SCOPES.map((scope) => (
            <Checkbox key={scope} value={scope} label={scope} description={t(`meanings.${scope}`)} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </DialogForm>
  )
}
