import { Box, Group, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Money } from '@/ui/values.tsx'
import { hasAction } from '../allowed-actions.ts'
import type { BulkAction, Outcome } from './use-bulk-action.ts'

interface Props {
  action: BulkAction
  order: Order
  outcome: Outcome | undefined
  /** The order's own field. */
  children: ReactNode
}

export function BulkRow({ action, order, outcome, children }: Props): ReactNode {
  const t = useTranslations()
  const { number, status, shippingAddress, email, customerId, totalAmount, currency } = order
  const buyer = shippingAddress?.name ?? email ?? customerId
  return (
    <Box
      component="li"
      display="block"
      px="sm"
      py={6}
      mb={-1}
      style={{ borderBottom: '1px solid var(--border-subtle)' }}
    >
      <Group gap="4px 10px" mih={26}>
        <Text flex="1 1 160px" miw={0} truncate>
          <Text span fw={500}>
            #{number}
          </Text>{' '}
          <Text span c="dimmed">
            {buyer && `${buyer} · `}
            <Money amount={totalAmount} currency={currency} />
          </Text>
        </Text>
        {!hasAction(order, action) && (
          <StatusBadge tone="neutral">
            {t('bulk.skipped', { status: t(`orders.statuses.${status}`) })}
          </StatusBadge>
        )}
        {outcome && (
          <StatusBadge tone={outcome.done ? 'success' : 'danger'}>
            {t(outcome.done ? `bulk.done.${action}` : 'bulk.failed')}
          </StatusBadge>
        )}
        {children}
      </Group>
      {outcome?.done === false && (
        <Text size="xs" c="var(--mantine-color-error)">
          {outcome.message}
        </Text>
      )}
    </Box>
  )
}
