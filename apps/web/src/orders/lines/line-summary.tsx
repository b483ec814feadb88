import { Card, Stack } from '@mantine/core'
import type { MovedLine } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { DialogButton, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { DataTable } from '@/lists/data-table.tsx'
import { EmptyValue, Quantity, TruncatedText } from '@/ui/values.tsx'
import { LinePager, LineSearch, useLinePagination } from './line-pagination.tsx'

const MAX_INLINE_LINES = 3

/** The lines of a shipment or return: inline when there are few, otherwise in a dialog. */
export function LineSummary({ lines }: { lines: MovedLine[] }): ReactNode {
  const t = useTranslations('shipments')
  if (lines.length <= MAX_INLINE_LINES) {
    return lines.map(({ skuId, name, quantity }) => `${skuId ?? name}\u00a0×\u00a0${quantity}`).join(', ')
  }
  return (
    <DialogButton {...INLINE_BUTTON_PROPS} ml={-7} wide label={t('contents')}>
      {() => <Contents lines={lines} />}
    </DialogButton>
  )
}

function Contents({ lines }: { lines: MovedLine[] }): ReactNode {
  const t = useTranslations()
  const pages = useLinePagination(lines, 12)
  return (
    <Stack gap="xs">
      <div>
        <LineSearch pages={pages} />
      </div>
      <Card p={0}>
        <DataTable
          rows={pages.visible}
          getRowKey={({ itemId, warehouse }) => `${itemId} ${warehouse}`}
          columns={[
            { header: t('sku.skuId'), cell: ({ skuId }) => skuId ?? <EmptyValue /> },
            { header: t('sku.name'), cell: ({ name }) => <TruncatedText>{name}</TruncatedText> },
            {
              header: t('stock.warehouse'),
              visibleFrom: 'xs',
              cell: ({ warehouse }) => warehouse ?? <EmptyValue />,
            },
            {
              header: t('orders.fields.quantity'),
              alignRight: true,
              cell: ({ quantity }) => <Quantity value={quantity} />,
            },
          ]}
        />
        <LinePager pages={pages} />
      </Card>
    </Stack>
  )
}
