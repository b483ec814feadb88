import { Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { Column } from '@/lists/data-table.tsx'
import { skuPath } from '@/paths.ts'
import { Clipped, TextLink } from '@/ui/values.tsx'

/** How a table of SKUs begins. */
export function useSkuColumns(): Column<{ skuId: string; name: string }>[] {
  const t = useTranslations('sku')
  return [
    {
      header: t('skuId'),
      sort: 'skuId',
      cell: ({ skuId, name }) => (
        <>
          <TextLink href={skuPath(skuId)}>{skuId}</TextLink>
          <Text hiddenFrom="xs" size="xs" c="dimmed">
            <Clipped>{name}</Clipped>
          </Text>
        </>
      ),
    },
    { header: t('name'), sort: 'name', from: 'xs', cell: ({ name }) => <Clipped>{name}</Clipped> },
  ]
}
