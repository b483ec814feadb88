import { TextInput } from '@mantine/core'
import { newWarehouse } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { useTRPCClient, type Warehouse } from '@/api/trpc.ts'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { CountryField } from '@/forms/fields.tsx'
import { parseInteger } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { useCan } from '@/session/caller.tsx'

const schema = newWarehouse.extend({ version: z.int().optional() })

export function EditWarehouseButton({ warehouse }: { warehouse: Warehouse }): ReactNode {
  const t = useTranslations('controls')
  return (
    useCan()('stock:write') && (
      <DialogButton
        {...INLINE_BUTTON_PROPS}
        label={t('edit')}
        title={t('editTitle', { name: warehouse.code })}
      >
        {(close) => <WarehouseForm warehouse={warehouse} close={close} />}
      </DialogButton>
    )
  )
}

/** Edits the warehouse, or creates one when none is given. */
export function WarehouseForm({ warehouse, close }: { warehouse?: Warehouse; close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { code = '', name = '', country = null, priority = 100 } = warehouse ?? {}
  const { form, ...submission } = useApiForm({
    initialValues: { code, name, country, priority: String(priority) },
    schema,
    version: warehouse?.version,
    toInput: (values, version) => ({ ...values, version, priority: parseInteger(values.priority) }),
    send: ({ version, ...edited }, idempotency) =>
      warehouse
        ? api.warehouses.update.mutate({ ...edited, version }, idempotency)
        : api.warehouses.create.mutate(edited, idempotency),
    onSuccess: close,
  })
  return (
    <DialogForm {...submission} submitLabel={t('controls.save')} close={close}>
      {!warehouse && (
        <TextInput
          label={t('warehouses.code')}
          description={t('warehouses.codeHint')}
          data-autofocus
          {...form.getInputProps('code')}
        />
      )}
      <TextInput label={t('warehouses.name')} data-autofocus {...form.getInputProps('name')} />
      <CountryField label={t('address.country')} clearable {...form.getInputProps('country')} />
      <TextInput
        label={t('warehouses.priority')}
        description={t('warehouses.priorityHint')}
        inputMode="numeric"
        {...form.getInputProps('priority')}
      />
    </DialogForm>
  )
}
