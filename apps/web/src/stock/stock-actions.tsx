import { Alert, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { newMovement, stockCount } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Stock, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { parseInteger, trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { useLastWarehouse } from '@/warehouses/use-last-warehouse.ts'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'

interface FormProps {
  stock: Stock
  close: () => void
}

export function StockActions({ stock }: { stock: Stock }): ReactNode {
  const t = useTranslations('stock')
  return (
    <>
      <DialogButton label={t('adjust')} title={t('adjustTitle', { sku: stock.skuId })}>
        {(close) => <AdjustForm stock={stock} close={close} />}
      </DialogButton>
      <DialogButton variant="filled" label={t('count')} title={t('countTitle', { sku: stock.skuId })}>
        {(close) => <CountForm stock={stock} close={close} />}
      </DialogButton>
    </>
  )
}

function getDefaultWarehouse({ warehouses }: Stock): string {
  return warehouses.toSorted((a, b) => b.onHand - a.onHand)[0]?.code ?? 'MAIN'
}

function CountForm({ stock, close }: FormProps): ReactNode {
  const t = useTranslations('stock')
  const api = useTRPCClient()
  const [lastWarehouse, remember] = useLastWarehouse()
  const { skuId } = stock
  const { form, ...submission } = useApiForm({
    initialValues: { code: lastWarehouse ?? getDefaultWarehouse(stock), onHand: '', location: '' },
    schema: stockCount,
    toInput: ({ code, onHand, location }) => ({
      code,
      skuId,
      onHand: parseInteger(onHand),
      location: trimToNull(location) ?? undefined,
    }),
    send: (input, idempotency) => api.stock.count.mutate(input, idempotency),
    onSuccess: ({ warehouse }) => {
      remember(warehouse)
      close()
    },
  })
  const { data: level } = useQuery(useTRPC().stock.level.queryOptions({ code: form.values.code, skuId }))

  return (
    <DialogForm {...submission} submitLabel={t('saveCount')} close={close}>
      <WarehouseField label={t('warehouse')} {...form.getInputProps('code')} />
      <TextInput
        label={t('counted')}
        description={level && t('currentCount', { count: level.onHand })}
        inputMode="numeric"
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('onHand')}
      />
      {level && parseInteger(form.values.onHand) < level.reserved && (
        <Alert color="orange">{t('belowReserved', { count: level.reserved })}</Alert>
      )}
      <TextInput
        label={t('location')}
        placeholder={level?.location ?? ''}
        description={t('locationHint')}
        {...form.getInputProps('location')}
      />
    </DialogForm>
  )
}

function AdjustForm({ stock, close }: FormProps): ReactNode {
  const t = useTranslations('stock')
  const api = useTRPCClient()
  const [lastWarehouse, remember] = useLastWarehouse()
  const { form, ...submission } = useApiForm({
    initialValues: { warehouse: lastWarehouse ?? getDefaultWarehouse(stock), quantity: '', reason: '' },
    schema: newMovement,
    toInput: (values) => ({ ...values, skuId: stock.skuId, quantity: parseInteger(values.quantity) }),
    send: (input, idempotency) => api.stockMovements.create.mutate(input, idempotency),
    onSuccess: ({ warehouse }) => {
      remember(warehouse)
      close()
    },
  })
  return (
    <DialogForm {...submission} submitLabel={t('saveAdjustment')} close={close}>
      <WarehouseField label={t('warehouse')} {...form.getInputProps('warehouse')} />
      <TextInput
        label={t('change')}
        description={t('changeHint')}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('quantity')}
      />
      <TextInput label={t('reason')} {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
