import { ActionIcon, Anchor, Box, Group, Input, Text } from '@mantine/core'
import type { UseFormReturnType } from '@mantine/form'
import { useQuery } from '@tanstack/react-query'
import { ArrowLeftRight, X } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { type Sku, useTRPC } from '@/api/trpc.ts'
import { Dialog } from '@/forms/dialog.tsx'
import { DecimalField } from '@/forms/fields.tsx'
import { formatMoney } from '@/i18n/money.ts'
import { Availability } from '@/skus/availability.tsx'
import { SkuSearch } from '@/skus/sku-search.tsx'
import { EmptyValue, Money } from '@/ui/values.tsx'
import { computeDraftLineTotal, type Draft, type DraftLine, hasForeignPrice } from './draft.ts'

interface Props {
  form: UseFormReturnType<Draft>
  line: DraftLine
  index: number
}

/** `nextIndex` is the line that Enter goes to. After the last one, it goes to the field that adds a line. */
export function DraftLineRow({
  form,
  line,
  index,
  nextIndex,
}: Props & { nextIndex: number | undefined }): ReactNode {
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
        <Group flex="1 1 200px" miw={0} gap={6} wrap="nowrap">
          <Box flex={1} miw={0} tabIndex={-1} data-path={`items.${index}.skuId`}>
            <Text fw={500} truncate>
              {line.skuId || t('order.noSku')}
            </Text>
            <Text size="xs" c="dimmed" truncate>
              {line.skuId && <Availability skuId={line.skuId} withName={!line.name} />}
              {line.skuId && line.name && ' · '}
              {line.name}
            </Text>
          </Box>
          <ChangeSkuButton form={form} line={line} index={index} />
        </Group>
        <Group gap={6} wrap="nowrap" ml="auto">
          {(['quantity', 'unitPrice'] as const).map((name) => (
            <DecimalField
              key={name}
              w={name === 'quantity' ? { base: 60, xs: 72 } : 116}
              aria-label={t(`orders.fields.${name}`)}
              placeholder={t(`orders.fields.${name}`)}
              leftSection={name === 'unitPrice' && '×'}
              {...form.getInputProps(`items.${index}.${name}`)}
              onInput={() =>
                name === 'unitPrice' && form.setFieldValue(`items.${index}.priceCurrency`, currency)
              }
              data-next={nextIndex === undefined ? 'items' : `items.${nextIndex}.${name}`}
              error={Boolean(form.errors[`items.${index}.${name}`])}
            />
          ))}
          <Text miw={{ base: 64, xs: 84 }} ta="right">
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
      <PriceNote form={form} line={line} index={index} />
      {errors.filter(Boolean).map((error, position) => (
        <Input.Error key={position} role="alert" ta="right" mt={4}>
          {error}
        </Input.Error>
      ))}
    </div>
  )
}

/** Corrects the SKU alone: the quantity and the price that was paid stay. */
function ChangeSkuButton({ form, line, index }: Props): ReactNode {
  const t = useTranslations('editOrder')
  const [opened, setOpened] = useState(false)

  function change({ skuId }: Sku): void {
    if (skuId !== line.skuId) form.replaceListItem('items', index, { ...line, skuId, name: undefined })
    form.clearFieldError(`items.${index}.skuId`)
    setOpened(false)
  }

  return (
    <>
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t('changeSku')}
        title={t('changeSku')}
        // Cancelled units belong to the SKU that was cancelled.
        disabled={Boolean(line.cancelledQuantity)}
        onClick={() => setOpened(true)}
      >
        <ArrowLeftRight size={14} />
      </ActionIcon>
      <Dialog
        opened={opened}
        close={() => setOpened(false)}
        title={t('changeSkuTitle', { name: line.skuId || (line.name ?? '') })}
      >
        <Text c="dimmed" mb="xs">
          {t('changeSkuHint')}
        </Text>
        <SkuSearch label={t('newSku')} data-autofocus onPick={change} />
      </Dialog>
    </>
  )
}

/** Points out a price that was entered in another currency, or why none was filled in. */
function PriceNote({ form, line, index }: Props): ReactNode {
  const t = useTranslations('newOrder')
  const locale = useLocale()
  const { currency } = form.values
  const hasNoPrice = line.unitPrice === '' && line.skuId !== ''
  const { data: sku } = useQuery(
    useTRPC().skus.get.queryOptions({ skuId: line.skuId }, { enabled: hasNoPrice }),
  )
  if (hasForeignPrice(line, currency)) {
    return (
      <Text size="xs" c="var(--mantine-color-orange-light-color)" ta="right" mt={4}>
        {t('foreignPrice', { entered: line.priceCurrency })}{' '}
        <Anchor
          component="button"
          type="button"
          inherit
          underline="always"
          onClick={() => form.setFieldValue(`items.${index}.priceCurrency`, currency)}
        >
          {t('keepPrice', { currency })}
        </Anchor>
      </Text>
    )
  }
  if (!hasNoPrice || !sku?.price || !sku.currency || sku.currency === currency) return null
  return (
    <Text size="xs" c="dimmed" ta="right" mt={4}>
      {t('foreignListPrice', { price: formatMoney(sku.price, sku.currency, locale), currency })}
    </Text>
  )
}
