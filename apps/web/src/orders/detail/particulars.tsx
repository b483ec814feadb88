import { Text } from '@mantine/core'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { ordersPath } from '@/paths.ts'
import { Facts } from '@/ui/facts.tsx'
import { Panel } from '@/ui/panel.tsx'
import { TextLink, Time } from '@/ui/values.tsx'
import { addressText } from '../address-text.ts'

export function Particulars({ order }: { order: Order }): ReactNode {
  const t = useTranslations('orders')
  const { channel, customerId } = order
  return (
    <Panel title={t('details')}>
      <Facts
        facts={[
          { label: t('fields.placedAt'), value: <Time value={order.placedAt} /> },
          {
            label: t('fields.channel'),
            value: <TextLink href={ordersPath({ channel })}>{channel}</TextLink>,
          },
          { label: t('fields.externalId'), value: order.externalId },
          {
            label: t('fields.customerId'),
            value: customerId && <TextLink href={ordersPath({ customerId })}>{customerId}</TextLink>,
          },
          { label: t('fields.email'), value: order.email },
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
        {address ? addressText(address, locale) : t('none')}
      </Text>
    </Panel>
  )
}
