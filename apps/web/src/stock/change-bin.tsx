import { Autocomplete } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { stockCount } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { KEEP_PREVIOUS_DATA } from '@/lists/use-list-state.ts'

interface BinAssignment {
  skuId: string
  code: string
  location: string | null
}

export function ChangeBinButton({ label, ...assignment }: BinAssignment & { label?: string }): ReactNode {
  const t = useTranslations('stock')
  return (
    <DialogButton
      {...INLINE_BUTTON_PROPS}
      label={label ?? t('changeBin')}
      title={t('changeBinTitle', { sku: assignment.skuId, warehouse: assignment.code })}
    >
      {(close) => <ChangeBinForm {...assignment} close={close} />}
    </DialogButton>
  )
}

function ChangeBinForm({ skuId, code, location, close }: BinAssignment & { close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { location: location ?? '' },
    schema: stockCount.omit({ onHand: true }),
    toInput: (values) => ({ code, skuId, location: trimToNull(values.location) }),
    send: (input, idempotency) => api.stock.relocate.mutate(input, idempotency),
    onSuccess: close,
  })
  const { data: bins } = useQuery(
    useTRPC().locations.list.queryOptions(
      { warehouse: code, q: form.values.location, sort: 'code', size: 6 },
      KEEP_PREVIOUS_DATA,
    ),
  )
  return (
    <DialogForm {...submission} submitLabel={t('controls.save')} close={close}>
      <Autocomplete
        label={t('stock.location')}
        description={t('stock.changeBinHint')}
        data={bins?.data.map((bin) => bin.code) ?? []}
        maxLength={100}
        openOnFocus={false}
        data-autofocus
        {...form.getInputProps('location')}
      />
    </DialogForm>
  )
}
