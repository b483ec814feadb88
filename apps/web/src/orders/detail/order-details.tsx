import { Text } from '@mantine/core'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { getOrdersPath } from '@/paths.ts'
import { DescriptionList } from '@/ui/description-list.tsx'
import { Panel } from '@/ui/panel.tsx'
import { TextLink, Time } from '@/ui/values.tsx'
import { formatAddress } from '../format-address.ts'
import { SINGLE_LINE_FIELDS } from '../optional-fields.ts'

export function OrderDetails({ order }: { order: Order }): ReactNode {
  const t = useTranslations('orders')
  const { channel, customerId } = order
  return (
    <Panel title={t('details')}>
      <DescriptionList
        items={[
          { label: t('fields.placedAt'), value: <Time value={order.placedAt} /> },
          {
            label: t('fields.channel'),
            value: <TextLink href={getOrdersPath({ channel })}>{channel}</TextLink>,
          },
          { label: t('fields.externalId'), value: order.externalId },
          ...SINGLE_LINE_FIELDS.map((name) => ({
            label: t(`fields.${name}`),
            value:
              name === 'customerId' && customerId ? (
                <TextLink href={getOrdersPath({ customerId })}>{customerId}</TextLink>
              ) : (
                order[name]
              ),
          })),
          {
            label: t('fields.id'),
            value: (
              <Text span ff="monospace" size="xs" style={{ userSelect: 'all' }}>
                {order.id}
              </Text>
            ),
          },
        ]}
      />
    </Panel>
  )
}

export function ShippingAddress({ address }: { address: Order['shippingAddress'] }): ReactNode {
  const t = useTranslations('address')
  const locale = useLocale()
  return (
    <Panel title={t('title')}>
      <Text c={address ? undefined : 'dimmed'} style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
        {address ? formatAddress(address, locale) : t('none')}
      </Text>
    </Panel>
  )
}
