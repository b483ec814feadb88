import { Autocomplete } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { count } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm, IN_ROW } from '@/forms/dialog.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { KEEP_ROWS } from '@/lists/use-list.ts'

interface Place {
  skuId: string
  code: string
  location: string | null
}

export function RelocateButton(place: Place): ReactNode {
  const t = useTranslations('stock')
  return (
    <DialogButton
      {...IN_ROW}
      label={t('relocate')}
      title={t('relocateTitle', { sku: place.skuId, warehouse: place.code })}
    >
      {(close) => <RelocateForm {...place} close={close} />}
    </DialogButton>
  )
}

function RelocateForm({ skuId, code, location, close }: Place & { close: () => void }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { location: location ?? '' },
    schema: count.omit({ onHand: true }),
    toInput: (values) => ({ code, skuId, location: orNull(values.location) }),
    send: (input, once) => api.stock.relocate.mutate(input, once),
    onDone: close,
  })
  const { data: bins } = useQuery(
    useTRPC().locations.list.queryOptions(
      { warehouse: code, q: form.values.location, sort: 'code', size: 6 },
      KEEP_ROWS,
    ),
  )
  return (
    <DialogForm {...submission} action={t('controls.save')} close={close}>
      <Autocomplete
        label={t('stock.location')}
        description={t('stock.relocateHint')}
        data={bins?.data.map((bin) => bin.code) ?? []}
        maxLength={100}
        openOnFocus={false}
        data-autofocus
        {...form.getInputProps('location')}
      />
    </DialogForm>
  )
}
