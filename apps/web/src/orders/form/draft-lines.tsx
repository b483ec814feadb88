import { Stack } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Sku } from '@/api/trpc.ts'
import { parseInteger } from '@/forms/parse-input.ts'
import { SkuSearch } from '@/skus/sku-search.tsx'
import { Panel } from '@/ui/panel.tsx'
import { LinePager, LineSearch, useGoToFirstError, useLinePagination } from '../lines/line-pagination.tsx'
import { DraftLineRow } from './draft-line-row.tsx'
import type { Draft } from './draft.ts'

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
      // A line whose SKU was corrected keeps its key.
      key: items.some(({ key }) => key === skuId) ? `${skuId} ${Date.now()}` : skuId,
      priceCurrency: orderCurrency,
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
          data-next="shippingAddress.name"
          takesAllScans
          autoFocus
        />
        {pages.visible.map(({ index, ...line }, position) => (
          <DraftLineRow
            key={line.key}
            form={form}
            line={line}
            index={index}
            nextIndex={pages.visible[position + 1]?.index}
          />
        ))}
      </Stack>
      <LinePager pages={pages} />
    </Panel>
  )
}
