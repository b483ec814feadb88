import { Box, Button, Group, Stack, Text } from '@mantine/core'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { Facts } from '@/ui/facts.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Money, Time } from '@/ui/values.tsx'
import { allows } from '../allows.ts'
import { FirstFew } from '../detail/first-few.tsx'
import type { Step } from '../steps/step-dialog.tsx'
import { outstanding } from './balance.ts'
import { PaymentStatus } from './payment-status.tsx'

export function Payments({ order, open }: { order: Order; open: (step: Step) => void }): ReactNode {
  const t = useTranslations()
  const { currency, payments = [], returns = [] } = order
  const money = (amount: string | null): ReactNode =>
    amount !== null && /[1-9]/.test(amount) && <Money amount={amount} currency={currency} />
  const steps = (['pay', 'refund'] as const).filter((step) => allows(order, step))

  return (
    <Panel title={t('orders.fields.paymentStatus')} aside={<PaymentStatus status={order.paymentStatus} />}>
      <Stack gap="xs">
        <Facts
          facts={[
            {
              label: t('orders.fields.paidAmount'),
              value: <Money amount={order.paidAmount} currency={currency} />,
            },
            { label: t('orders.fields.refundedAmount'), value: money(order.refundedAmount) },
            {
              label: t('orders.fields.outstanding'),
              value: order.status !== 'CANCELLED' && money(outstanding(order)),
            },
          ]}
        />
        <FirstFew of={payments} few={4}>
          {({ id, kind, amount, reference, createdAt }) => (
            <Box
              key={id}
              pt="xs"
              style={{ borderTop: '1px solid var(--hairline)', overflowWrap: 'anywhere' }}
            >
              <Group justify="space-between">
                <Text>{t(`payments.kinds.${kind}`)}</Text>
                <Text>{money(kind === 'REFUND' ? `-${amount}` : amount)}</Text>
              </Group>
              <Text size="xs" c="dimmed">
                <Time value={createdAt} />
                {reference &&
                  ` · ${returns.some((each) => each.id === reference) ? t('payments.forReturn') : reference}`}
              </Text>
            </Box>
          )}
        </FirstFew>
        {steps.length > 0 && (
          <Group gap="xs" grow>
            {steps.map((step) => (
              <Button key={step} variant="default" size="xs" onClick={() => open(step)}>
                {t(`order.actions.${step}`)}
              </Button>
            ))}
          </Group>
        )}
      </Stack>
    </Panel>
  )
}
