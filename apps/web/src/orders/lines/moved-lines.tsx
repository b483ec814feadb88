import { Card, Stack } from '@mantine/core'
import type { MovedLine } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { DialogButton, IN_ROW } from '@/forms/dialog.tsx'
import { DataTable } from '@/lists/data-table.tsx'
import { Absent, Clipped, Quantity } from '@/ui/values.tsx'
import { LinePager, LineSearch, useLinePages } from './line-pages.tsx'

const MOST_NAMED = 3

/** What a shipment or a return holds: named in a line of text, or behind a button when it is more. */
export function MovedLines({ lines }: { lines: MovedLine[] }): ReactNode {
  const t = useTranslations('shipments')
  if (lines.length <= MOST_NAMED) {
    return lines.map(({ skuId, name, quantity }) => `${skuId ?? name}\u00a0×\u00a0${quantity}`).join(', ')
  }
  return (
    <DialogButton {...IN_ROW} ml={-7} wide label={t('contents')}>
      {() => <Contents lines={lines} />}
    </DialogButton>
  )
}

function Contents({ lines }: { lines: MovedLine[] }): ReactNode {
  const t = useTranslations()
  const pages = useLinePages(lines, 12)
  return (
    <Stack gap="xs">
      <div>
        <LineSearch pages={pages} />
      </div>
      <Card p={0}>
        <DataTable
          rows={pages.shown}
          keyOf={({ itemId, warehouse }) => `${itemId} ${warehouse}`}
          columns={[
            { header: t('sku.skuId'), cell: ({ skuId }) => skuId ?? <Absent /> },
            { header: t('sku.name'), cell: ({ name }) => <Clipped>{name}</Clipped> },
            { header: t('stock.warehouse'), from: 'xs', cell: ({ warehouse }) => warehouse ?? <Absent /> },
            {
              header: t('orders.fields.quantity'),
              right: true,
              cell: ({ quantity }) => <Quantity value={quantity} />,
            },
          ]}
        />
        <LinePager pages={pages} />
      </Card>
    </Stack>
  )
}
