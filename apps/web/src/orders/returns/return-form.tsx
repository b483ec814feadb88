import { Anchor, Checkbox, SimpleGrid, TextInput } from '@mantine/core'
import { newReturn } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { FigureField } from '@/forms/fields.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { formatMoney } from '@/i18n/money.ts'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { PortionPicker } from '../lines/portion-picker.tsx'
import { offer, portionsOf, type Typed } from '../lines/portions.ts'
import { refundFor } from '../payments/balance.ts'
import type { StepProps } from '../steps/step-props.ts'

export function ReturnForm({ order, close }: StepProps): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const api = useTRPCClient()
  const { currency } = order
  const lines = offer(
    order.items,
    ({ shippedQuantity, returnedQuantity }) => shippedQuantity - returnedQuantity,
  )
  const [typed, setTyped] = useState<Typed>({})
  const items = portionsOf(lines, typed)
  const price = refundFor(order, items)

  const { form, ...submission } = useCheckedForm({
    initialValues: { restock: true, warehouse: null as string | null, refundAmount: '', reason: '' },
    schema: newReturn,
    version: order.version,
    toInput: ({ restock, warehouse, refundAmount, reason }, version) => ({
      id: order.id,
      version,
      items,
      restock,
      warehouse: restock ? warehouse : null,
      refundAmount: orNull(refundAmount),
      reason: orNull(reason),
    }),
    send: (input, once) => api.returns.create.mutate(input, once),
    onDone: close,
  })

  return (
    <DialogForm {...submission} action={t('returns.take')} close={close}>
      <PortionPicker lines={lines} typed={typed} onChange={setTyped} errors={form.errors} />
      <Checkbox label={t('returns.restock')} {...form.getInputProps('restock', { type: 'checkbox' })} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <WarehouseField
          label={t('returns.into')}
          placeholder={t('returns.whereFrom')}
          allowDeselect
          clearable
          clearButtonProps={{ 'aria-label': t('returns.whereFrom') }}
          disabled={!form.values.restock}
          {...form.getInputProps('warehouse')}
        />
        <div>
          <FigureField label={t('returns.refund', { currency })} {...form.getInputProps('refundAmount')} />
          {price && (
            <Anchor
              component="button"
              type="button"
              size="xs"
              onClick={() => form.setFieldValue('refundAmount', price)}
            >
              {t('returns.useValue', { amount: formatMoney(price, currency, locale) })}
            </Anchor>
          )}
        </div>
      </SimpleGrid>
      <TextInput label={t('order.reason')} {...form.getInputProps('reason')} />
    </DialogForm>
  )
}
