import { Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { ExpandableList } from '@/lists/expandable-list.tsx'
import { getSkuPath } from '@/paths.ts'
import { QueryBoundary } from '@/ui/query-boundary.tsx'
import { TextLink } from '@/ui/values.tsx'

/** The current shortages, which may differ from those at the time of the hold. */
export function Shortages({ orderId }: { orderId: string }): ReactNode {
  const t = useTranslations('order.holds')
  const query = useQuery(useTRPC().orders.shortages.queryOptions({ id: orderId }))
  if (query.isPending) return null
  return (
    <QueryBoundary query={query}>
      {({ shortages }) =>
        shortages.length > 0 && (
          <Stack gap={2} mah={260} style={{ overflowY: 'auto' }}>
            <ExpandableList items={shortages} limit={5}>
              {({ skuId, name, needed, available }) => (
                <Text key={skuId}>
                  <TextLink href={getSkuPath(skuId)}>{skuId}</TextLink> {t('short', { needed, available })}
                  <Text span c="dimmed">
                    {` · ${name}`}
                  </Text>
                </Text>
              )}
            </ExpandableList>
          </Stack>
        )
      }
    </QueryBoundary>
  )
}
