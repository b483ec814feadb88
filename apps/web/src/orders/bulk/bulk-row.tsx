import { Box, Group, Text, TextInput } from '@mantine/core'
import { isPositive } from '@waybill/domain'
import { useLocale, useTranslations } from 'next-intl'
import { type KeyboardEvent, memo, type ReactNode } from 'react'
import type { Order } from '@/api/trpc.ts'
import { formatMoney } from '@/i18n/money.ts'
import type { Outcome } from '@/lists/use-bulk-action.ts'
import { StatusBadge } from '@/ui/status-badge.tsx'
import { Money } from '@/ui/values.tsx'
import type { BulkAction } from './bulk-actions.ts'
import { calculateOwedBack } from './owed-back.tsx'

interface Props {
  action: BulkAction
  order: Order
  skipped: boolean
  outcome: Outcome | undefined
  readOnly: boolean
  trackingNumber: string
  trackingError: string | undefined
  /** The number of another order with the same tracking number. */
  sameNumberAs: number | undefined
  onTrackingNumberChange: (orderId: string, trackingNumber: string) => void
}

/** Memoized, since a dialog may have a thousand. */
export const BulkRow = memo(function BulkRow(props: Props): ReactNode {
  const { action, order, skipped, outcome, sameNumberAs } = props
  const t = useTranslations()
  const locale = useLocale()
  const { id, number, status, shippingAddress, email, customerId, totalAmount, currency } = order
  const buyer = shippingAddress?.name ?? email ?? customerId
  const owedBack = action === 'cancel' && !skipped ? calculateOwedBack(order) : '0'
  return (
    <Box
      component="li"
      display="block"
      px="sm"
      py={6}
      mb={-1}
      tabIndex={outcome?.message ? -1 : undefined}
      mod={{ 'needs-attention': Boolean(outcome?.message) }}
      style={{ borderBottom: '1px solid var(--border-subtle)', outlineOffset: -2 }}
    >
      <Group gap="4px 10px" mih={26}>
        <Text flex="1 1 160px" miw={0} style={{ overflowWrap: 'anywhere' }}>
          <Text span fw={500}>
            #{number}
          </Text>{' '}
          <Text span c="dimmed">
            {buyer && `${buyer} · `}
            <Money amount={totalAmount} currency={currency} />
          </Text>
        </Text>
        {skipped && (
          <StatusBadge tone="neutral">
            {t('bulk.skipped', { status: t(`orders.statuses.${status}`) })}
          </StatusBadge>
        )}
        {isPositive(owedBack) && (
          <StatusBadge tone="warning">
            {t('bulk.toRefund', { amount: formatMoney(owedBack, currency, locale) })}
          </StatusBadge>
        )}
        {sameNumberAs !== undefined && (
          <StatusBadge tone="warning">{t('bulk.sameAs', { number: String(sameNumberAs) })}</StatusBadge>
        )}
        {outcome && (
          <StatusBadge tone={outcome.done ? 'success' : 'danger'}>
            {outcome.done
              ? t(`bulk.done.${action}`)
              : t(outcome.noResponse ? 'bulk.noResponse' : 'bulk.failed')}
          </StatusBadge>
        )}
        {action === 'ship' && !skipped && !outcome?.done && (
          <TextInput
            w={200}
            name={id}
            aria-label={t('bulk.trackingLabel', { number: String(number) })}
            placeholder={t('shipments.trackingNumber')}
            readOnly={props.readOnly}
            value={props.trackingNumber}
            error={props.trackingError}
            onChange={({ currentTarget }) => props.onTrackingNumberChange(id, currentTarget.value)}
            onKeyDown={focusNextOnEnter}
          />
        )}
      </Group>
      {outcome?.message && (
        <Text
          size="xs"
          fw={outcome.done ? 500 : undefined}
          c={outcome.done ? undefined : 'var(--mantine-color-error)'}
        >
          {outcome.message}
        </Text>
      )}
    </Box>
  )
})

/** A scanner ends each number with Enter, which moves to the next order's field and submits on the last. */
function focusNextOnEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return
  const fields = [...(event.currentTarget.closest('ul')?.querySelectorAll('input') ?? [])]
  const next = fields[fields.indexOf(event.currentTarget) + 1]
  if (!next) return
  event.preventDefault()
  next.focus()
  next.select()
}
