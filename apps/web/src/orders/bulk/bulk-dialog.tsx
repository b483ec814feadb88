import { Button, Card, Group, Stack, Text, TextInput } from '@mantine/core'
import { useForm } from '@mantine/form'
import { toFieldErrors, newShipment } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import type { KeyboardEvent, ReactNode } from 'react'
import type { z } from 'zod'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { Dialog } from '@/forms/dialog.tsx'
import { trimToNull } from '@/forms/parse-input.ts'
import { hasAction } from '../allowed-actions.ts'
import { CarrierField, getRecentCarriers, rememberCarrier } from '../shipments/carrier-field.tsx'
import { BulkRow } from './bulk-row.tsx'
import { type BulkAction, useBulkAction } from './use-bulk-action.ts'

interface Props {
  action: BulkAction
  orders: Order[]
  /** Receives the orders for which the action succeeded. */
  onClose: (done: Order[]) => void
}

export function BulkDialog({ action, orders, onClose }: Props): ReactNode {
  const t = useTranslations()
  const language = useLocale()
  const api = useTRPCClient()
  const { outcomes, pending, run } = useBulkAction()
  const eligible = orders.filter((order) => hasAction(order, action))
  const done = eligible.filter(({ id }) => outcomes[id]?.done)
  const remaining = eligible.filter(({ id }) => !outcomes[id]?.done)
  const failed = remaining.filter(({ id }) => outcomes[id]).length
  const close = (): unknown => pending || onClose(done)

  const validate = (schema: z.ZodType, text = ''): string | undefined =>
    toFieldErrors(schema.safeParse(text.trim()).error?.issues ?? [])[0]?.detail[language]
  const form = useForm({
    initialValues: {
      carrier: getRecentCarriers()[0] ?? '',
      reason: '',
      numbers: Object.fromEntries(eligible.map(({ id }) => [id, ''])),
    },
    validate: ({ carrier, numbers }) =>
      action === 'ship'
        ? {
            carrier: validate(newShipment.shape.carrier, carrier),
            ...Object.fromEntries(
              remaining.map(({ id }) => [
                `numbers.${id}`,
                validate(newShipment.shape.trackingNumber, numbers[id]),
              ]),
            ),
          }
        : {},
  })

  function send({ carrier, reason, numbers }: typeof form.values): void {
    if (pending) return
    if (remaining.length === 0) return onClose(done)
    if (action === 'ship') rememberCarrier(carrier.trim())
    run(remaining, (order, idempotency) => {
      if (action === 'confirm') return api.orders.confirm.mutate(order, idempotency)
      if (action === 'cancel')
        return api.orders.cancel.mutate({ ...order, reason: trimToNull(reason) }, idempotency)
      const trackingNumber = numbers[order.id]?.trim() ?? ''
      return api.orders.ship.mutate({ ...order, carrier: carrier.trim(), trackingNumber }, idempotency)
    })
  }

  /** A scanner ends each number with Enter, which moves to the next order's field and submits on the last. */
  function focusNextOnEnter(event: KeyboardEvent, order: Order): void {
    const next = remaining[remaining.indexOf(order) + 1]
    if (event.key !== 'Enter' || !next) return
    event.preventDefault()
    form.getInputNode(`numbers.${next.id}`)?.focus()
  }

  return (
    <Dialog opened close={close} title={t(`bulk.titles.${action}`)} wide>
      <form
        noValidate
        autoComplete="off"
        onSubmit={form.onSubmit(send, (errors) => form.getInputNode(Object.keys(errors)[0] ?? '')?.focus())}
      >
        <Stack gap="sm">
          <Text>{t(`bulk.descriptions.${action}`)}</Text>
          {action === 'ship' && <CarrierField data-autofocus {...form.getInputProps('carrier')} />}
          {action === 'cancel' && (
            <TextInput
              label={t('order.reason')}
              data-autofocus
              maxLength={500}
              {...form.getInputProps('reason')}
            />
          )}
          <Card
            component="ul"
            p={0}
            m={0}
            mah="45dvh"
            display="block"
            tabIndex={0}
            aria-label={t('bulk.bar')}
            style={{ overflowY: 'auto' }}
          >
            {orders.map((order) => (
              <BulkRow key={order.id} action={action} order={order} outcome={outcomes[order.id]}>
                {action === 'ship' && remaining.includes(order) && (
                  <TextInput
                    w={200}
                    aria-label={t('bulk.trackingLabel', { number: String(order.number) })}
                    placeholder={t('shipments.trackingNumber')}
                    onKeyDown={(event) => focusNextOnEnter(event, order)}
                    {...form.getInputProps(`numbers.${order.id}`)}
                  />
                )}
              </BulkRow>
            ))}
          </Card>
          <Group justify="flex-end" gap="xs" mt={4}>
            <Text role="status" fw={500} mr="auto">
              {done.length + failed > 0 &&
                t('bulk.summary', { done: done.length, failed, skipped: orders.length - eligible.length })}
            </Text>
            {remaining.length > 0 && (
              <Button variant="default" disabled={pending} onClick={close}>
                {t(failed > 0 ? 'bulk.finish' : 'controls.back')}
              </Button>
            )}
            <Button
              type="submit"
              color={action === 'cancel' && remaining.length > 0 ? 'red.9' : undefined}
              loading={pending}
              data-autofocus={action === 'confirm' || undefined}
            >
              {remaining.length > 0 ? t(`bulk.run.${action}`, { count: remaining.length }) : t('bulk.finish')}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  )
}
