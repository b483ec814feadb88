import { Button, Group, Stack, Text } from '@mantine/core'
import { isPositive } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'
import { ExpandableList } from '@/lists/expandable-list.tsx'
import { DescriptionList } from '@/ui/description-list.tsx'
import { Panel } from '@/ui/panel.tsx'
import { Money } from '@/ui/values.tsx'
import { hasAction } from '../allowed-actions.ts'
import { describeBalance, mayBeCreditedTwice } from './balance.tsx'
import { PaymentRow } from './payment-row.tsx'
import { PaymentStatus } from './payment-status.tsx'

export function Payments({
  order,
  openDialog,
}: {
  order: Order
  openDialog: (action: 'pay' | 'refund') => void
}): ReactNode {
  const t = useTranslations()
  const locale = useLocale()
  const { currency, payments = [] } = order
  const { state, amount } = describeBalance(order)
  const renderMoney = (value: string): ReactNode =>
    isPositive(value) && <Money amount={value} currency={currency} />
  const actions = (['pay', 'refund'] as const).filter((action) => hasAction(order, action))

  return (
    <Panel title={t('orders.fields.paymentStatus')} aside={<PaymentStatus order={order} />}>
      <Stack gap="xs">
        <DescriptionList
          items={[
            { label: t('orders.fields.paidAmount'), value: renderMoney(order.paidAmount) },
            { label: t('orders.fields.refundedAmount'), value: renderMoney(order.refundedAmount) },
            state === 'due' || state === 'overpaid'
              ? { label: t(`payments.balance.${state}`), value: renderMoney(amount), strong: true }
              : { label: t('payments.balance.title'), value: t(`payments.balance.${state}`), strong: true },
          ]}
        />
        {mayBeCreditedTwice(order) && <Text c="dimmed">{t('payments.alreadyCredited')}</Text>}
        {actions.length > 0 && (
          <Group gap="xs" grow>
            {actions.map((action) => (
              <Button
                key={action}
                variant={state === 'overpaid' ? 'filled' : 'default'}
                size="xs"
                onClick={() => openDialog(action)}
              >
                {state === 'overpaid'
                  ? t('payments.refundOverpaid', { amount: formatMoney(amount, currency, locale) })
                  : t(`order.actions.${action}`)}
              </Button>
            ))}
          </Group>
        )}
        <ExpandableList items={payments} limit={4}>
          {(payment) => <PaymentRow key={payment.id} order={order} payment={payment} />}
        </ExpandableList>
      </Stack>
    </Panel>
  )
}
