import { Box, Group, Text } from '@mantine/core'
import type { Payment } from '@waybill/api/schemas'
import { isActionAllowed } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { DialogButton, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { formatMoney } from '@/i18n/money.ts'
import { useCan } from '@/session/caller.tsx'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Money, Time } from '@/ui/values.tsx'
import { VoidPaymentForm } from './void-payment-form.tsx'

/** A payment or a refund. */
export function PaymentRow({ order, payment }: { order: Order; payment: Payment }): ReactNode {
  const t = useTranslations('payments')
  const locale = useLocale()
  const { kind, amount, currency, reference, voidedAt, createdAt } = payment
  const canVoid = useCan()('orders:write') && !voidedAt && isActionAllowed(order, 'voidPayment')
  const isForReturn = order.returns?.some(({ id }) => id === reference)
  const name = t(`records.${kind}`, { amount: formatMoney(amount, currency, locale) })

  return (
    <Box role="group" aria-label={name} pt="xs" style={{ borderTop: '1px solid var(--border-subtle)' }}>
      <Group gap="xs">
        <Text>{t(`kinds.${kind}`)}</Text>
        {voidedAt && <StatusBadge tone="neutral">{t('voided')}</StatusBadge>}
        <Text ml="auto" c={voidedAt ? 'dimmed' : undefined} td={voidedAt ? 'line-through' : undefined}>
          <Money amount={kind === 'REFUND' ? `-${amount}` : amount} currency={currency} />
        </Text>
      </Group>
      <Group gap="xs" justify="space-between" align="baseline" wrap="nowrap">
        <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          <Time value={createdAt} />
          {reference && ` · ${isForReturn ? t('forReturn') : reference}`}
        </Text>
        {canVoid && (
          <DialogButton
            {...INLINE_BUTTON_PROPS}
            flex="none"
            mr={-7}
            label={t('void.label')}
            title={t(`void.titles.${kind}`, { amount: formatMoney(amount, currency, locale) })}
          >
            {(close) => <VoidPaymentForm order={order} payment={payment} close={close} />}
          </DialogButton>
        )}
      </Group>
    </Box>
  )
}
