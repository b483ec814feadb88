import { Button, Card, Group, Stack, Text, TextInput } from '@mantine/core'
import { useTranslations } from 'next-intl'
import { type ReactNode, type RefObject, type SubmitEvent, useState } from 'react'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { trimToNull } from '@/forms/parse-input.ts'
import { SubmitButton } from '@/forms/submit-button.tsx'
import { useDialog, useUnsavedChanges } from '@/forms/unsaved-changes.ts'
import type { BulkActionState, BulkRequest } from '@/lists/use-bulk-action.ts'
import { ErrorAlert } from '@/ui/error-alert.tsx'
import { hasAction } from '../allowed-actions.ts'
import { CarrierField, rememberCarrier } from '../shipments/carrier-field.tsx'
import type { BulkAction } from './bulk-actions.ts'
import { BulkRow } from './bulk-row.tsx'
import { OwedBack } from './owed-back.tsx'
import { RepeatedNumbers } from './repeated-numbers.tsx'
import { useShipFields } from './use-ship-fields.ts'

interface Props {
  action: BulkAction
  orders: Order[]
  selectedElsewhere: number
  bulk: BulkActionState<Order>
  listRef: RefObject<HTMLUListElement | null>
  close: () => void
}

export function BulkForm({ action, orders, selectedElsewhere, bulk, listRef, close }: Props): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { outcomes, pending } = bulk
  const getErrorMessage = useErrorMessage()
  const [checking, setChecking] = useState(false)
  const [checkError, setCheckError] = useState<string>()
  const [reason, setReason] = useState('')
  // Orders that someone else has changed since the dialog opened.
  const [reloaded, setReloaded] = useState<Record<string, Order>>({})
  const eligible = orders
    .filter((order) => hasAction(order, action))
    .map((order) => reloaded[order.id] ?? order)
  const eligibleById = new Map(eligible.map((order) => [order.id, order]))
  const remaining = eligible.filter(({ id }) => !outcomes[id]?.done)
  const done = eligible.length - remaining.length
  const failed = remaining.filter(({ id }) => outcomes[id]).length
  const ship = useShipFields(eligible, remaining)
  useUnsavedChanges(!pending && remaining.some(({ id }) => ship.numbers[id]?.trim() || reason.trim()))
  const requestClose = useDialog()?.requestClose ?? close

  const request: BulkRequest<Order> = {
    send: ({ id, version }, idempotency) => {
      if (action === 'confirm') return api.orders.confirm.mutate({ id, version }, idempotency)
      if (action === 'cancel')
        return api.orders.cancel.mutate({ id, version, reason: trimToNull(reason) }, idempotency)
      const trackingNumber = ship.numbers[id]?.trim() ?? ''
      return api.orders.ship.mutate(
        { id, version, carrier: ship.carrier.trim(), trackingNumber },
        idempotency,
      )
    },
    describeEarlierAttempt: async ({ id }) => {
      const order =
        action === 'ship' ? await api.orders.get.query({ id, embed: 'shipments' }).catch(() => null) : null
      const [latest] = order?.shipments ?? []
      if (!latest) return t('bulk.doneEarlier')
      ship.setNumber(id, latest.trackingNumber)
      return t('bulk.shippedEarlier', { carrier: latest.carrier, trackingNumber: latest.trackingNumber })
    },
    reload: async ({ id }) => {
      const order = await api.orders.get.query({ id })
      setReloaded((others) => ({ ...others, [id]: order }))
    },
  }

  async function checkAndShip(form: HTMLFormElement): Promise<void> {
    setChecking(true)
    setCheckError(undefined)
    const isValid = await ship.validate(form).catch((error: unknown) => setCheckError(getErrorMessage(error)))
    setChecking(false)
    // The user may have closed the dialog meanwhile.
    if (!isValid || !form.isConnected) return
    rememberCarrier(ship.carrier.trim())
    bulk.run(remaining, request)
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    if (pending || checking) return
    if (remaining.length === 0) close()
    else if (action === 'ship') void checkAndShip(event.currentTarget)
    else bulk.run(remaining, request)
  }

  return (
    <form noValidate autoComplete="off" onSubmit={submit}>
      <Stack gap="sm">
        <Text>{t(`bulk.descriptions.${action}`)}</Text>
        {selectedElsewhere > 0 && (
          <Text fw={500}>{t('lists.selectedElsewhere', { count: selectedElsewhere })}</Text>
        )}
        {action === 'ship' && (
          <CarrierField
            name="carrier"
            data-autofocus
            readOnly={pending}
            value={ship.carrier}
            error={ship.errors.carrier}
            onChange={ship.setCarrier}
          />
        )}
        {action === 'cancel' && (
          <TextInput
            label={t('order.reason')}
            data-autofocus
            maxLength={500}
            readOnly={pending}
            value={reason}
            onChange={({ currentTarget }) => setReason(currentTarget.value)}
          />
        )}
        <Card
          ref={listRef}
          component="ul"
          p={0}
          m={0}
          mah="45dvh"
          display="block"
          tabIndex={0}
          aria-label={t('bulk.bar')}
          style={{ overflowY: 'auto' }}
        >
          {[...eligible, ...orders.filter(({ id }) => !eligibleById.has(id))].map((order) => (
            <BulkRow
              key={order.id}
              action={action}
              order={order}
              skipped={!eligibleById.has(order.id)}
              outcome={outcomes[order.id]}
              readOnly={action === 'ship' && (pending || checking)}
              trackingNumber={ship.numbers[order.id] ?? ''}
              trackingError={ship.errors[order.id]}
              sameNumberAs={ship.repeats.get(order.id)}
              onTrackingNumberChange={ship.setNumber}
            />
          ))}
        </Card>
        {action === 'ship' && <RepeatedNumbers fields={ship} />}
        <ErrorAlert>{checkError}</ErrorAlert>
        {action === 'cancel' && <OwedBack orders={eligible} finished={remaining.length === 0} />}
        <Group justify="flex-end" gap="xs" mt={4}>
          <Text role="status" fw={500} mr="auto">
            {done + failed > 0 &&
              t('bulk.summary', { done, failed, skipped: orders.length - eligible.length })}
          </Text>
          {remaining.length > 0 && (
            <Button variant="default" onClick={pending ? bulk.stop : requestClose}>
              {pending ? t('bulk.stop') : t(done + failed > 0 ? 'bulk.finish' : 'controls.back')}
            </Button>
          )}
          <SubmitButton
            color={action === 'cancel' && remaining.length > 0 ? 'red.9' : undefined}
            loading={pending || checking}
            data-autofocus={action === 'confirm' || undefined}
          >
            {remaining.length > 0 ? t(`bulk.run.${action}`, { count: remaining.length }) : t('bulk.finish')}
          </SubmitButton>
        </Group>
      </Stack>
    </form>
  )
}
