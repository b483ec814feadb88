import { ActionIcon, Box, Group, Input, Stack, Text } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { X } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Sku } from '@/api/trpc.ts'
import { FigureField } from '@/forms/fields.tsx'
import { wholeNumber } from '@/forms/typed-text.ts'
import { Availability } from '@/stock/availability.tsx'
import { SkuSearch } from '@/stock/sku-search.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Absent, Money } from '@/ui/values.tsx'
import { LinePager, LineSearch, useFaultInView, useLinePages } from '../lines/line-pages.tsx'
import { type Draft, type DraftLine, draftLineTotal } from './draft.ts'

interface Props {
  form: UseFormReturnType<Draft>
}

export function DraftLines({ form }: Props): ReactNode {
  const t = useTranslations()
  const pages = useLinePages(
    form.values.items.map((line, index) => ({ ...line, index })),
    10,
  )
  useFaultInView(pages, form.errors)

  function add({ skuId, price, currency }: Sku): void {
    const { items, currency: chosen } = form.getValues()
    const index = items.findIndex((line) => line.skuId === skuId)
    const known = items[index]
    pages.reveal(known ? index : items.length)
    if (known)
      return form.setFieldValue(`items.${index}.quantity`, String((wholeNumber(known.quantity) || 0) + 1))

    // The first line settles the currency, unless someone chose one. A price in another is not offered.
    const settled = items.length === 0 && !form.isDirty('currency') ? (currency ?? chosen) : chosen
    form.setFieldValue('currency', settled)
    form.insertListItem('items', { skuId, quantity: '1', unitPrice: (currency === settled && price) || '' })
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
        {pages.shown.map(({ index, ...line }) => (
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
  const total = draftLineTotal(line, currency)
  // The fields are too narrow for a sentence, so their faults go below the line.
  const faults = Object.keys(line).map((name) => {
    const fault = form.errors[`items.${index}.${name}`]
    return fault && name === 'skuId' && !line.skuId ? t('editOrder.needsSku') : fault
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
            <FigureField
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
            {total ? <Money amount={total} currency={currency} /> : <Absent />}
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
      {faults.filter(Boolean).map((fault, position) => (
        <Input.Error key={position} role="alert" ta="right" mt={4}>
          {fault}
        </Input.Error>
      ))}
    </div>
  )
}
