import { ActionIcon, Box, Group, Input, Stack, Text } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Sku } from '@/api/trpc.ts'
import { DecimalField } from '@/forms/fields.tsx'
import { parseInteger } from '@/forms/parse-input.ts'
import { Availability } from '@/skus/availability.tsx'
import { SkuSearch } from '@/skus/sku-search.tsx'
import { Panel } from '@/ui/panel.tsx'
import { EmptyValue, Money } from '@/ui/values.tsx'
import { LinePager, LineSearch, useGoToFirstError, useLinePagination } from '../lines/line-pagination.tsx'
import { computeDraftLineTotal, type Draft, type DraftLine } from './draft.ts'

interface Props {
  form: UseFormReturnType<Draft>
}

export function DraftLines({ form }: Props): ReactNode {
  const t = useTranslations()
  const pages = useLinePagination(
    form.values.items.map((line, index) => ({ ...line, index })),
    10,
  )
  useGoToFirstError(pages, form.errors)

  function add({ skuId, price, currency }: Sku): void {
    const { items, currency: currentCurrency } = form.getValues()
    const index = items.findIndex((line) => line.skuId === skuId)
    const existing = items[index]
    pages.goToLine(existing ? index : items.length)
    if (existing)
      return form.setFieldValue(`items.${index}.quantity`, String((parseInteger(existing.quantity) || 0) + 1))

    // The first line sets the currency, unless the user chose one. A price in another currency is not prefilled.
    const orderCurrency =
      items.length === 0 && !form.isDirty('currency') ? (currency ?? currentCurrency) : currentCurrency
    form.setFieldValue('currency', orderCurrency)
    form.insertListItem('items', {
      skuId,
      quantity: '1',
      unitPrice: (currency === orderCurrency && price) || '',
    })
    form.clearFieldError('items')
  }

  return (
    <Panel flush title={t('orders.fields.items')} aside={<LineSearch pages={pages} />}>
      <Stack gap="sm" px="sm" pb="sm">
        <SkuSearch
          label={t('newOrder.addLine')}
          onPick={add}
          data-path="items"
          error={form.errors.items && t('newOrder.noLines')}
          autoFocus
        />
        {pages.visible.map(({ index, ...line }) => (
          <Line key={index} form={form} line={line} index={index} />
        ))}
      </Stack>
      <LinePager pages={pages} />
    </Panel>
  )
}

function Line({ form, line, index }: Props & { line: DraftLine; index: number }): ReactNode {
  const t = useTranslations()
  const { currency } = form.values
  const { cancelledQuantity = 0 } = line
  const total = computeDraftLineTotal(line, currency)
  // The fields are too narrow for a message, so their errors go below the line.
  const errors = Object.keys(line).map((name) => {
    const error = form.errors[`items.${index}.${name}`]
    return error && name === 'skuId' && !line.skuId ? t('editOrder.needsSku') : error
  })

  return (
    <div role="group" aria-label={line.skuId || line.name}>
      <Group gap="xs">
        <Box flex="1 1 200px" miw={0} tabIndex={-1} data-path={`items.${index}.skuId`}>
          <Text fw={500} truncate>
            {line.skuId || t('order.noSku')}
          </Text>
          <Text size="xs" c="dimmed" truncate>
            {line.skuId && <Availability skuId={line.skuId} withName={!line.name} />}
            {line.skuId && line.name && ' · '}
            {line.name}
          </Text>
        </Box>
        <Group gap="xs" wrap="nowrap" ml="auto">
          {(['quantity', 'unitPrice'] as const).map((name) => (
            <DecimalField
              key={name}
              w={name === 'quantity' ? 72 : 104}
              aria-label={t(`orders.fields.${name}`)}
              placeholder={t(`orders.fields.${name}`)}
              leftSection={name === 'unitPrice' && '×'}
              {...form.getInputProps(`items.${index}.${name}`)}
              error={Boolean(form.errors[`items.${index}.${name}`])}
            />
          ))}
          <Text miw={84} ta="right">
            {total ? <Money amount={total} currency={currency} /> : <EmptyValue />}
          </Text>
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={t('controls.remove')}
            onClick={() => form.removeListItem('items', index)}
          >
            <X size={15} />
          </ActionIcon>
        </Group>
      </Group>
      {cancelledQuantity > 0 && !form.errors[`items.${index}.quantity`] && (
        <Text size="xs" c="dimmed" ta="right" mt={4}>
          {t('editOrder.includesCancelled', { units: cancelledQuantity })}
        </Text>
      )}
      {errors.filter(Boolean).map((error, position) => (
        <Input.Error key={position} role="alert" ta="right" mt={4}>
          {error}
        </Input.Error>
      ))}
    </div>
  )
}
