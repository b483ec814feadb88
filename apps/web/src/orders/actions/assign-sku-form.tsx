import { Text } from '@mantine/core'
import { newItem } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { Availability } from '@/skus/availability.tsx'
import { SkuSearch } from '@/skus/sku-search.tsx'
import type { ActionFormProps } from '../action-form-props.ts'

const schema = newItem.pick({ skuId: true })

export function AssignSkuForm({ order, itemId, close }: ActionFormProps & { itemId: string }): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { form, ...submission } = useApiForm({
    initialValues: { skuId: '' },
    schema,
    toInput: (values) => values,
    // No version: the server rejects a line that already has a SKU, and no other change matters here.
    send: ({ skuId }, idempotency) =>
      api.orders.assignSku.mutate({ id: order.id, itemId, skuId }, idempotency),
    onSuccess: close,
  })
  const { skuId } = form.values
  return (
    <DialogForm {...submission} submitLabel={t('order.holds.assign')} close={close}>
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
