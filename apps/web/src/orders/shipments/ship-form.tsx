import { Button, SimpleGrid, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { newShipment, type PickLine } from '@waybill/api/schemas'
import { countLeftToShip, sumQuantities } from '@waybill/domain'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogForm, INLINE_BUTTON_PROPS } from '@/forms/dialog.tsx'
import { useApiForm } from '@/forms/use-api-form.ts'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import type { ActionFormProps } from '../action-form-props.ts'
import {
  countSelectedUnits,
  selectAllUnits,
  toLineQuantities,
  toSelectableLines,
} from '../lines/line-quantities.ts'
import { QuantityPicker } from '../lines/quantity-picker.tsx'
import { groupBy } from '../lines/units.ts'
import { CarrierField, getRecentCarriers, rememberCarrier } from './carrier-field.tsx'
import { useDuplicateCheck } from './use-duplicate-check.tsx'

export function ShipForm({ order, close }: ActionFormProps): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { data } = useQuery(useTRPC().shipments.pickList.queryOptions({ orderIds: [order.id] }))
  const byLine = groupBy(data?.picks ?? [], ({ itemId }) => itemId)
  const byWarehouse = groupBy(data?.picks ?? [], ({ warehouse }) => warehouse)
  const lines = toSelectableLines(order.items, countLeftToShip)
  const [quantities, setQuantities] = useState(() => selectAllUnits(lines))
  const [lastCarrier = ''] = getRecentCarriers()

  const { form, ...submission } = useApiForm({
    initialValues: { carrier: lastCarrier, trackingNumber: '', warehouse: null as string | null },
    schema: newShipment,
    version: order.version,
    toInput: ({ carrier, trackingNumber, warehouse }, version) => ({
      id: order.id,
      version,
      carrier: carrier.trim(),
      trackingNumber: trackingNumber.trim(),
      warehouse,
      items: toLineQuantities(lines, quantities),
    }),
    send: async (input, idempotency) => {
      await api.orders.ship.mutate(input, idempotency)
      rememberCarrier(input.carrier)
    },
    onSuccess: close,
  })

  const { warning, ...checkedSubmission } = useDuplicateCheck(form.values.trackingNumber.trim(), submission)

  function selectWarehouseLines(warehouse: string, picks: PickLine[]): void {
    const picksByLine = [...groupBy(picks, ({ itemId }) => itemId)]
    setQuantities(
      Object.fromEntries(picksByLine.map(([itemId, parts]) => [itemId, String(sumQuantities(parts))])),
    )
    form.setFieldValue('warehouse', warehouse)
  }

  return (
    <DialogForm
      {...submission}
      {...checkedSubmission}
      submitLabel={t('shipments.ship', { units: countSelectedUnits(lines, quantities) })}
      close={close}
    >
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="sm">
        <CarrierField data-autofocus={!lastCarrier || undefined} {...form.getInputProps('carrier')} />
        <TextInput
          label={t('shipments.trackingNumber')}
          required
          autoComplete="off"
          data-autofocus={lastCarrier || undefined}
          {...form.getInputProps('trackingNumber')}
        />
        <WarehouseField
          label={t('shipments.from')}
          placeholder={t('shipments.reservedWarehouse')}
          allowDeselect
          clearable
          clearButtonProps={{ 'aria-label': t('shipments.reservedWarehouse') }}
          {...form.getInputProps('warehouse')}
        />
      </SimpleGrid>
      {warning}
      <QuantityPicker
        lines={lines}
        quantities={quantities}
        onChange={setQuantities}
        errors={form.errors}
        getNote={({ id }) => byLine.get(id)?.map(formatPickLocation).join(', ')}
      >
        {byWarehouse.size > 1 &&
          [...byWarehouse].map(([warehouse, picks]) => (
            <Button
              key={warehouse}
              {...INLINE_BUTTON_PROPS}
              onClick={() => selectWarehouseLines(warehouse, picks)}
            >
              {t('order.picker.only', { warehouse })}
            </Button>
          ))}
      </QuantityPicker>
    </DialogForm>
  )
}

function formatPickLocation({ warehouse, location, quantity }: PickLine, _: number, all: PickLine[]): string {
  return [warehouse, location, all.length > 1 && `× ${quantity}`].filter(Boolean).join(' ')
}
