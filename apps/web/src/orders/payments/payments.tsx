import { Box, Button, Group, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { ExpandableList } from '@/lists/expandable-list.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Money, Time } from '@/ui/values.tsx'
import { isActionAllowed } from '../allowed-actions.ts'
import { getOutstandingAmount } from './balance.ts'
import { PaymentStatus } from './payment-status.tsx'

export function Payments({
  order,
  openDialog,
}: {
  order: Order
  openDialog: (action: 'pay' | 'refund') => void
}): ReactNode {
  const t = useTranslations()
  const { currency, payments = [], returns = [] } = order
  const renderMoney = (amount: string | null): ReactNode =>
    amount !== null && /[1-9]/.test(amount) && <Money amount={amount} currency={currency} />
  const actions = (['pay', 'refund'] as const).filter((action) => isActionAllowed(order, action))

  return (
    <Panel title={t('orders.fields.paymentStatus')} aside={<PaymentStatus status={order.paymentStatus} />}>
      <Stack gap="xs">
        <DescriptionList
          items={[
            {
              label: t('orders.fields.paidAmount'),
              value: <Money amount={order.paidAmount} currency={currency} />,
            },
            { label: t('orders.fields.refundedAmount'), value: renderMoney(order.refundedAmount) },
            {
              label: t('orders.fields.outstanding'),
              value: order.status !== 'CANCELLED' && renderMoney(getOutstandingAmount(order)),
            },
          ]}
        />
        <ExpandableList items={payments} limit={4}>
          {({ id, kind, amount, reference, createdAt }) => (
            <Box
              key={id}
              pt="xs"
              style={{ borderTop: '1px solid var(--border-subtle)', overflowWrap: 'anywhere' }}
            >
              <Group justify="space-between">
                <Text>{t(`payments.kinds.${kind}`)}</Text>
                <Text>{renderMoney(kind === 'REFUND' ? `-${amount}` : amount)}</Text>
              </Group>
              <Text size="xs" c="dimmed">
                <Time value={createdAt} />
                {reference &&
                  ` · ${returns.some((each) => each.id === reference) ? t('payments.forReturn') : reference}`}
              </Text>
            </Box>
          )}
        </ExpandableList>
        {actions.length > 0 && (
          <Group gap="xs" grow>
            {actions.map((action) => (
              <Button key={action} variant="default" size="xs" onClick={() => openDialog(action)}>
                {t(`order.actions.${action}`)}
              </Button>
            ))}
          </Group>
        )}
      </Stack>
    </Panel>
  )
}
