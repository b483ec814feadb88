import { Button, SimpleGrid, TextInput } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { newShipment, type PickLine } from '@waybill/api/schemas'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useTRPC, useTRPCClient } from '@/api/trpc.ts'
import { DialogForm, IN_ROW } from '@/forms/dialog.tsx'
import { useCheckedForm } from '@/forms/use-checked-form.ts'
import { WarehouseField } from '@/warehouses/warehouse-field.tsx'
import { PortionPicker } from '../lines/portion-picker.tsx'
import { chosenUnits, everything, offer, portionsOf } from '../lines/portions.ts'
import { groupBy, leftToShip, unitsOf } from '../lines/units.ts'
import type { StepProps } from '../steps/step-props.ts'
import { CarrierField, recentCarriers, rememberCarrier } from './carrier-field.tsx'

export function ShipForm({ order, close }: StepProps): ReactNode {
  const t = useTranslations()
  const api = useTRPCClient()
  const { data } = useQuery(useTRPC().shipments.pickList.queryOptions({ orderIds: [order.id] }))
  const byLine = groupBy(data?.picks ?? [], ({ itemId }) => itemId)
  const byWarehouse = groupBy(data?.picks ?? [], ({ warehouse }) => warehouse)
  const lines = offer(order.items, leftToShip)
  const [typed, setTyped] = useState(() => everything(lines))
  const [usual = ''] = recentCarriers()

  const { form, ...submission } = useCheckedForm({
    initialValues: { carrier: usual, trackingNumber: '', warehouse: null as string | null },
    schema: newShipment,
    version: order.version,
    toInput: ({ carrier, trackingNumber, warehouse }, version) => ({
      id: order.id,
      version,
      carrier: carrier.trim(),
      trackingNumber: trackingNumber.trim(),
      warehouse,
      items: portionsOf(lines, typed),
    }),
    send: async (input, once) => {
      await api.orders.ship.mutate(input, once)
      rememberCarrier(input.carrier)
    },
    onDone: close,
  })

  function chooseOnly(warehouse: string, picks: PickLine[]): void {
    const here = [...groupBy(picks, ({ itemId }) => itemId)]
    setTyped(Object.fromEntries(here.map(([itemId, parts]) => [itemId, String(unitsOf(parts))])))
    form.setFieldValue('warehouse', warehouse)
  }

  return (
    <DialogForm
      {...submission}
      action={t('shipments.ship', { units: chosenUnits(lines, typed) })}
      close={close}
    >
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="sm">
        <CarrierField data-autofocus={!usual || undefined} {...form.getInputProps('carrier')} />
        <TextInput
          label={t('shipments.trackingNumber')}
          required
          autoComplete="off"
          data-autofocus={usual || undefined}
          {...form.getInputProps('trackingNumber')}
        />
        <WarehouseField
          label={t('shipments.from')}
          placeholder={t('shipments.whereReserved')}
          allowDeselect
          clearable
          clearButtonProps={{ 'aria-label': t('shipments.whereReserved') }}
          {...form.getInputProps('warehouse')}
        />
      </SimpleGrid>
      <PortionPicker
        lines={lines}
        typed={typed}
        onChange={setTyped}
        errors={form.errors}
        noteOf={({ id }) => byLine.get(id)?.map(placeOf).join(', ')}
      >
        {byWarehouse.size > 1 &&
          [...byWarehouse].map(([warehouse, picks]) => (
            <Button key={warehouse} {...IN_ROW} onClick={() => chooseOnly(warehouse, picks)}>
              {t('order.picker.only', { warehouse })}
            </Button>
          ))}
      </PortionPicker>
    </DialogForm>
  )
}

function placeOf({ warehouse, location, quantity }: PickLine, _: number, all: PickLine[]): string {
  return [warehouse, location, all.length > 1 && `× ${quantity}`].filter(Boolean).join(' ')
}
