import { Stack, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useTRPC } from '@/api/trpc.ts'
import { skuPath } from '@/paths.ts'
import { Loaded } from '@/ui/loaded.tsx'
import { TextLink } from '@/ui/values.tsx'
import { FirstFew } from './first-few.tsx'

/** What is short now, which may differ from what was short when the order was held. */
export function Shortages({ orderId }: { orderId: string }): ReactNode {
  const t = useTranslations('order.holds')
  const query = useQuery(useTRPC().orders.shortages.queryOptions({ id: orderId }))
  if (query.isPending) return null
  return (
    <Loaded query={query}>
      {({ shortages }) =>
        shortages.length > 0 && (
          <Stack gap={2} mah={260} style={{ overflowY: 'auto' }}>
            <FirstFew of={shortages} few={5}>
              {({ skuId, name, needed, available }) => (
                <Text key={skuId}>
                  <TextLink href={skuPath(skuId)}>{skuId}</TextLink> {t('short', { needed, available })}
                  <Text span c="dimmed">
                    {` · ${name}`}
                  </Text>
                </Text>
              )}
            </FirstFew>
          </Stack>
        )
      }
    </Loaded>
  )
}
