import { newShipment, toFieldErrors } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import { useCallback, useState } from 'react'
import type { z } from 'zod'
import type { Order } from '@/api/trpc.ts'
import { getRecentCarriers } from '../shipments/carrier-field.tsx'

export interface ShipFields {
  carrier: string
  setCarrier: (carrier: string) => void
  /** Tracking numbers, by order ID. */
  numbers: Record<string, string>
  setNumber: (orderId: string, trackingNumber: string) => void
  /** By field name: `carrier`, `sharesParcel` or an order's ID. */
  errors: Record<string, string | undefined>
  /** For each unshipped order whose tracking number is repeated, the number of another order that has it. */
  repeats: Map<string, number>
  repeatsAccepted: boolean
  acceptRepeats: (accepted: boolean) => void
  /** Shows the errors, and moves to the first. */
  validate: (form: HTMLFormElement) => boolean
}

/** Not Mantine's `useForm`, which would render a thousand rows again for each character that a scanner types. */
export function useShipFields(orders: Order[], remaining: Order[]): ShipFields {
  const t = useTranslations('bulk')
  const language = useLocale()
  const [carrier, setCarrier] = useState(() => getRecentCarriers()[0] ?? '')
  const [numbers, setNumbers] = useState<ShipFields['numbers']>({})
  const [errors, setErrors] = useState<ShipFields['errors']>({})
  const [accepted, setAccepted] = useState(new Map<string, number>())
  const repeats = findRepeats(orders, remaining, numbers)
  // The tick holds for the repeats that were there to see, and not for a later slip.
  const repeatsAccepted = [...repeats].every(([id, other]) => accepted.get(id) === other)

  const clearError = useCallback((name: string) => setErrors((all) => ({ ...all, [name]: undefined })), [])
  const setNumber = useCallback(
    (id: string, trackingNumber: string) => {
      setNumbers((all) => ({ ...all, [id]: trackingNumber }))
      clearError(id)
    },
    [clearError],
  )

  function validate(form: HTMLFormElement): boolean {
    const check = (schema: z.ZodType, text = ''): string | undefined =>
      toFieldErrors(schema.safeParse(text.trim()).error?.issues ?? [])[0]?.detail[language]
    const found: ShipFields['errors'] = {
      carrier: check(newShipment.shape.carrier, carrier),
      ...Object.fromEntries(
        remaining.map(({ id }) => [id, check(newShipment.shape.trackingNumber, numbers[id])]),
      ),
      sharesParcel: repeatsAccepted ? undefined : t('repeatsUnconfirmed'),
    }
    setErrors(found)
    const invalid = Object.keys(found).find((name) => found[name])
    if (!invalid) return true
    // A repeat is most often a label that was scanned twice, so the next scan replaces it.
    const field = form.elements.namedItem(
      invalid === 'sharesParcel' ? ([...repeats.keys()].at(-1) ?? '') : invalid,
    )
    if (field instanceof HTMLInputElement) {
      field.focus()
      field.select()
    }
    return false
  }

  return {
    carrier,
    setCarrier: (value) => {
      setCarrier(value)
      clearError('carrier')
    },
    numbers,
    setNumber,
    errors,
    repeats,
    repeatsAccepted,
    acceptRepeats: (accepts) => {
      setAccepted(accepts ? repeats : new Map())
      clearError('sharesParcel')
    },
    validate,
  }
}

function findRepeats(
  orders: Order[],
  remaining: Order[],
  numbers: ShipFields['numbers'],
): Map<string, number> {
  const normalize = ({ id }: Order): string => (numbers[id] ?? '').replace(/[\s-]/g, '').toUpperCase()
  const ordersByNumber = new Map<string, Order[]>()
  for (const order of orders.filter(normalize))
    ordersByNumber.set(normalize(order), [...(ordersByNumber.get(normalize(order)) ?? []), order])
  return new Map(
    remaining.flatMap((order): [string, number][] => {
      const other = ordersByNumber.get(normalize(order))?.find(({ id }) => id !== order.id)
      return other ? [[order.id, other.number]] : []
    }),
  )
}
