import { Alert, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { count, newMovement } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Stock, useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogButton, DialogForm } from '@/forms/dialog.tsx'
import { orNull, wholeNumber } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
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

function usualWarehouse({ warehouses }: Stock): string {
  return warehouses.toSorted((a, b) => b.onHand - a.onHand)[0]?.code ?? 'MAIN'
}

function CountForm({ stock, close }: FormProps): ReactNode {
  const t = useTranslations('stock')
  const api = useTRPCClient()
  const { skuId } = stock
  const { form, ...submission } = useCheckedForm({
    initialValues: { code: usualWarehouse(stock), onHand: '', location: '' },
    schema: count,
    toInput: ({ code, onHand, location }) => ({
      code,
      skuId,
      onHand: wholeNumber(onHand),
      location: orNull(location) ?? undefined,
    }),
    send: (input, once) => api.stock.count.mutate(input, once),
    onDone: close,
  })
  const { data: level } = useQuery(useTRPC().stock.level.queryOptions({ code: form.values.code, skuId }))

  return (
    <DialogForm {...submission} action={t('saveCount')} close={close}>
      <WarehouseField label={t('warehouse')} {...form.getInputProps('code')} />
      <TextInput
        label={t('counted')}
        description={level && t('onRecord', { count: level.onHand })}
        inputMode="numeric"
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('onHand')}
      />
      {level && wholeNumber(form.values.onHand) < level.reserved && (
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
  const { form, ...submission } = useCheckedForm({
    initialValues: { warehouse: usualWarehouse(stock), quantity: '', reason: '' },
    schema: newMovement,
    toInput: (values) => ({ ...values, skuId: stock.skuId, quantity: wholeNumber(values.quantity) }),
    send: (input, once) => api.stockMovements.create.mutate(input, once),
    onDone: close,
  })
  return (
    <DialogForm {...submission} action={t('saveAdjustment')} close={close}>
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
