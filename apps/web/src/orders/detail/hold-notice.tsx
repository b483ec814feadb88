import { Alert, Stack, Text } from '@mantine/core'
import { useQueries } from '@tanstack/react-query'
import { CirclePause } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { type Order, useTRPC } from '@/api/trpc.ts'
import { skuPath } from '@/paths.ts'
import { TextLink } from '@/ui/values.tsx'

const MOST_CHECKED = 20
const MOST_SHOWN = 5

export function HoldNotice({ order }: { order: Order }): ReactNode {
  const t = useTranslations('order.holds')
  if (!order.holdReason) return null
  return (
    <Alert
      color="orange"
      role="status"
      icon={<CirclePause size={16} />}
      title={t(`${order.holdReason}.title`)}
    >
      <Stack gap={2}>
        <Text>{t(`${order.holdReason}.advice`)}</Text>
        {order.holdReason === 'STOCK_SHORTAGE' && <Shortages order={order} />}
      </Stack>
    </Alert>
  )
}

/** What is short now, which may differ from what was short when the order was held. */
function Shortages({ order }: { order: Order }): ReactNode {
  const t = useTranslations('order.holds')
  const trpc = useTRPC()
  const needs = new Map<string, number>()
  for (const { skuId, quantity, shippedQuantity } of order.items) {
    if (skuId !== null) needs.set(skuId, (needs.get(skuId) ?? 0) + quantity - shippedQuantity)
  }
  const wereShort = order.events
    ?.find(({ data }) => data.shortages)
    ?.data.shortages?.map(({ skuId }) => skuId)
  const suspects = [...new Set([...(wereShort ?? []), ...needs.keys()])].slice(0, MOST_CHECKED)
  const short = useQueries({ queries: suspects.map((skuId) => trpc.stock.get.queryOptions({ skuId })) })
    .flatMap(({ data }) => (data?.tracked ? [{ ...data, needed: needs.get(data.skuId) ?? 0 }] : []))
    .filter(({ needed, available }) => needed > available)

  return (
    <>
      {short.slice(0, MOST_SHOWN).map(({ skuId, needed, available }) => (
        <Text key={skuId}>
          <TextLink href={skuPath(skuId)}>{skuId}</TextLink> {t('short', { needed, available })}
        </Text>
      ))}
      {short.length > MOST_SHOWN ? (
        <Text>{t('moreAreShort')}</Text>
      ) : (
        needs.size > MOST_CHECKED && <Text>{t('moreMayBeShort')}</Text>
      )}
    </>
  )
}
