import { Button, Card, Group, Stack, Text, TextInput } from '@mantine/core'
import { useForm } from '@mantine/form'
import { faultsOf, newShipment } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import type { KeyboardEvent, ReactNode } from 'react'
import type { z } from 'zod'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { Dialog } from '@/forms/dialog.tsx'
import { orNull } from '@/forms/typed-text.ts'
import { allows } from '../allows.ts'
import { CarrierField, recentCarriers, rememberCarrier } from '../shipments/carrier-field.tsx'
import { BulkRow } from './bulk-row.tsx'
import { type BulkStep, useBulkRun } from './use-bulk-run.ts'

interface Props {
  step: BulkStep
  orders: Order[]
  /** Given the orders that the step was taken on. */
  onClose: (done: Order[]) => void
}

export function BulkDialog({ step, orders, onClose }: Props): ReactNode {
  const t = useTranslations()
  const language = useLocale()
  const api = useTRPCClient()
  const { outcomes, pending, run } = useBulkRun()
  const able = orders.filter((order) => allows(order, step))
  const done = able.filter(({ id }) => outcomes[id]?.done)
  const left = able.filter(({ id }) => !outcomes[id]?.done)
  const failed = left.filter(({ id }) => outcomes[id]).length
  const close = (): unknown => pending || onClose(done)

  const check = (schema: z.ZodType, text = ''): string | undefined =>
    faultsOf(schema.safeParse(text.trim()).error?.issues ?? [])[0]?.detail[language]
  const form = useForm({
    initialValues: {
      carrier: recentCarriers()[0] ?? '',
      reason: '',
      numbers: Object.fromEntries(able.map(({ id }) => [id, ''])),
    },
    validate: ({ carrier, numbers }) =>
      step === 'ship'
        ? {
            carrier: check(newShipment.shape.carrier, carrier),
            ...Object.fromEntries(
              left.map(({ id }) => [`numbers.${id}`, check(newShipment.shape.trackingNumber, numbers[id])]),
            ),
          }
        : {},
  })

  function send({ carrier, reason, numbers }: typeof form.values): void {
    if (pending) return
    if (left.length === 0) return onClose(done)
    if (step === 'ship') rememberCarrier(carrier.trim())
    run(left, (order, once) => {
      if (step === 'confirm') return api.orders.confirm.mutate(order, once)
      if (step === 'cancel') return api.orders.cancel.mutate({ ...order, reason: orNull(reason) }, once)
      const trackingNumber = numbers[order.id]?.trim() ?? ''
      return api.orders.ship.mutate({ ...order, carrier: carrier.trim(), trackingNumber }, once)
    })
  }

  /** A scanner ends each number with Enter, which leads to the next order's field until the last. */
  function moveOn(event: KeyboardEvent, order: Order): void {
    const next = left[left.indexOf(order) + 1]
    if (event.key !== 'Enter' || !next) return
    event.preventDefault()
    form.getInputNode(`numbers.${next.id}`)?.focus()
  }

  return (
    <Dialog opened close={close} title={t(`bulk.titles.${step}`)} wide>
      <form
        noValidate
        autoComplete="off"
        onSubmit={form.onSubmit(send, (faults) => form.getInputNode(Object.keys(faults)[0] ?? '')?.focus())}
      >
        <Stack gap="sm">
          <Text>{t(`bulk.leads.${step}`)}</Text>
          {step === 'ship' && <CarrierField data-autofocus {...form.getInputProps('carrier')} />}
          {step === 'cancel' && (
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
              <BulkRow key={order.id} step={step} order={order} outcome={outcomes[order.id]}>
                {step === 'ship' && left.includes(order) && (
                  <TextInput
                    w={200}
                    aria-label={t('bulk.trackingOf', { number: String(order.number) })}
                    placeholder={t('shipments.trackingNumber')}
                    onKeyDown={(event) => moveOn(event, order)}
                    {...form.getInputProps(`numbers.${order.id}`)}
                  />
                )}
              </BulkRow>
            ))}
          </Card>
          <Group justify="flex-end" gap="xs" mt={4}>
            <Text role="status" fw={500} mr="auto">
              {done.length + failed > 0 &&
                t('bulk.summary', { done: done.length, failed, skipped: orders.length - able.length })}
            </Text>
            {left.length > 0 && (
              <Button variant="default" disabled={pending} onClick={close}>
                {t(failed > 0 ? 'bulk.finish' : 'controls.back')}
              </Button>
            )}
            <Button
              type="submit"
              color={step === 'cancel' && left.length > 0 ? 'red.9' : undefined}
              loading={pending}
              data-autofocus={step === 'confirm' || undefined}
            >
              {left.length > 0 ? t(`bulk.run.${step}`, { count: left.length }) : t('bulk.finish')}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  )
}
