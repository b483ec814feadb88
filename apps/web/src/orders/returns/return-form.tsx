import { Anchor, Checkbox, SimpleGrid, Text, TextInput } from '@mantine/core'
import { newReturn } from '@waybill/api/schemas'
import { countReturnable, isPositive } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useTRPCClient } from '@/api/trpc.ts'
import { DialogForm } from '@/forms/dialog.tsx'
import { DecimalField } from '@/forms/fields.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { useApiForm } from '@/forms/use-api-form.ts'
import { formatMoney } from '@/i18n/money.ts'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import type { ActionFormProps } from '../action-form-props.ts'
import { type QuantityInputs, toLineQuantities, toSelectableLines } from '../lines/line-quantities.ts'
import { QuantityPicker } from '../lines/quantity-picker.tsx'
import { BalanceAfter } from '../payments/balance.tsx'
import { previewReturn } from '../payments/preview.ts'
import { suggestAmounts } from './suggest-amounts.ts'

export function ReturnForm({ order, close }: ActionFormProps): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const api = useTRPCClient()
  const { currency } = order
  const lines = toSelectableLines(order.items, countReturnable)
  const [quantities, setQuantities] = useState<QuantityInputs>({})
  const items = toLineQuantities(lines, quantities)
  const suggested = suggestAmounts(order, items)

  const { form, ...submission } = useApiForm({
    initialValues: {
      restock: true,
      warehouse: null as string | null,
      refundAmount: '',
      creditAmount: '',
      reason: '',
    },
    schema: newReturn,
    version: order.version,
    toInput: ({ restock, warehouse, refundAmount, creditAmount, reason }, version) => ({
      id: order.id,
      version,
      items,
      restock,
      warehouse: restock ? warehouse : null,
      refundAmount: trimToNull(refundAmount),
      creditAmount: trimToNull(creditAmount),
      reason: trimToNull(reason),
    }),
    send: (input, idempotency) => api.returns.create.mutate(input, idempotency),
    onSuccess: close,
  })

  return (
    <DialogForm {...submission} submitLabel={t('returns.create')} close={close}>
      <QuantityPicker lines={lines} quantities={quantities} onChange={setQuantities} errors={form.errors} />
      <Checkbox label={t('returns.restock')} {...form.getInputProps('restock', { type: 'checkbox' })} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <WarehouseField
          label={t('returns.restockWarehouse')}
          placeholder={t('returns.originalWarehouse')}
          allowDeselect
          clearable
          clearButtonProps={{ 'aria-label': t('returns.originalWarehouse') }}
          disabled={!form.values.restock}
          {...form.getInputProps('warehouse')}
        />
        <TextInput label={t('order.reason')} {...form.getInputProps('reason')} />
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        {(['refundAmount', 'creditAmount'] as const).map((name) => (
          <div key={name}>
            <DecimalField label={t(`returns.${name}.label`, { currency })} {...form.getInputProps(name)} />
            {isPositive(suggested[name]) && (
              <Anchor
                component="button"
                type="button"
                size="xs"
                onClick={() => form.setFieldValue(name, suggested[name])}
              >
                {t(`returns.${name}.suggestion`, { amount: formatMoney(suggested[name], currency, locale) })}
              </Anchor>
            )}
          </div>
        ))}
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {t('returns.refundOrCredit')}
      </Text>
      <BalanceAfter order={previewReturn(order, form.values)} />
    </DialogForm>
  )
}
