import { Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { Column } from '@/lists/data-table.tsx'
import { getSkuPath } from '@/paths.ts'
import { TextLink, TruncatedText } from '@/ui/values.tsx'

/** The leading columns of every SKU table. */
export function useSkuColumns(): Column<{ skuId: string; name: string }>[] {
  const t = useTranslations('sku')
  return [
    {
      header: t('skuId'),
      sort: 'skuId',
      cell: ({ skuId, name }) => (
        <>
          <TextLink href={getSkuPath(skuId)}>{skuId}</TextLink>
          <Text hiddenFrom="xs" size="xs" c="dimmed">
            <TruncatedText>{name}</TruncatedText>
          </Text>
        </>
      ),
    },
    {
      header: t('name'),
      sort: 'name',
      visibleFrom: 'xs',
      cell: ({ name }) => <TruncatedText>{name}</TruncatedText>,
    },
  ]
}
