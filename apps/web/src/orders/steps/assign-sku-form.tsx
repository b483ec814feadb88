import { Text } from '@mantine/core'
import { newItem } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { Availability } from '@/stock/availability.tsx'
import { SkuSearch } from '@/stock/sku-search.tsx'
import type { StepProps } from './step-props.ts'

const choice = newItem.pick({ skuId: true })

export function AssignSkuForm({ order, itemId, close }: StepProps & { itemId: string }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useCheckedForm({
    initialValues: { skuId: '' },
    schema: choice,
    toInput: (values) => values,
    // No version: the server refuses a line that has a SKU by now, and no other change matters here.
    send: ({ skuId }, once) => api.orders.assignSku.mutate({ id: order.id, itemId, skuId }, once),
    onDone: close,
  })
  const { skuId } = form.values
  return (
    <DialogForm {...submission} action={t('order.holds.assign')} close={close}>
      <SkuSearch
        label={t('stock.search')}
        data-autofocus
        data-path="skuId"
        error={form.errors.skuId && (skuId ? form.errors.skuId : t('order.holds.chooseSku'))}
        onPick={(sku) => form.setFieldValue('skuId', sku.skuId)}
      />
      {skuId && (
        <div role="status">
          <Text fw={500}>{skuId}</Text>
          <Text size="xs" c="dimmed">
            <Availability skuId={skuId} withName />
          </Text>
        </div>
      )}
    </DialogForm>
  )
}
