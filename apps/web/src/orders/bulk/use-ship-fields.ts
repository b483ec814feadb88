import { useSessionStorage } from '@mantine/hooks'
import { newShipment, toFieldErrors } from '@waybill/api/schemas'
import { useLocale, useTranslations } from 'next-intl'
import { useCallback, useState } from 'react'
import type { z } from 'zod'
import { type Order, useTRPCClient } from '@/api/trpc.ts'
import { getDraftKey } from '@/forms/drafts.ts'
import { useCaller } from '@/session/caller.tsx'
import { groupBy } from '../lines/units.ts'
import { getRecentCarriers } from '../shipments/carrier-field.tsx'
import { findOrdersShippedWith } from '../shipments/find-orders-shipped-with.ts'

/** For each tracking number that was looked up, the numbers of the orders that have shipped with it. */
type ShippedWith = Map<string, number[]>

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
  /** Shows the errors, and moves to the first. It rejects if earlier shipments cannot be looked up. */
  validate: (form: HTMLFormElement) => Promise<boolean>
}

/** What was typed or scanned is stored until the dialog closes, so that a reload loses none of it. */
export function useShipDraftKey(): string {
  return getDraftKey(useCaller(), 'orders.bulkShip')
}

/** Not Mantine's `useForm`, which would render a thousand rows again for each character that a scanner types. */
export function useShipFields(orders: Order[], remaining: Order[]): ShipFields {
  const t = useTranslations('bulk')
  const language = useLocale()
  const api = useTRPCClient()
  const [empty] = useState(() => ({ carrier: getRecentCarriers()[0] ?? '', numbers: {} }))
  const [{ carrier, numbers }, setDraft] = useSessionStorage<Pick<ShipFields, 'carrier' | 'numbers'>>({
    key: useShipDraftKey(),
    defaultValue: empty,
    getInitialValueInEffect: false,
  })
  const [shippedWith, setShippedWith] = useState<ShippedWith>(new Map())
  const [errors, setErrors] = useState<ShipFields['errors']>({})
  const [accepted, setAccepted] = useState(new Map<string, number>())
  const repeats = findRepeats(orders, remaining, numbers, shippedWith)
  // The tick holds for the repeats that were there to see, and not for a later slip.
  const areAccepted = (found: ShipFields['repeats']): boolean =>
    [...found].every(([id, other]) => accepted.get(id) === other)

  const clearError = useCallback((name: string) => setErrors((all) => ({ ...all, [name]: undefined })), [])
  const setNumber = useCallback(
    (id: string, trackingNumber: string) => {
      setDraft((draft) => ({ ...draft, numbers: { ...draft.numbers, [id]: trackingNumber } }))
      clearError(id)
    },
    [clearError, setDraft],
  )

  async function lookUpNumbers(): Promise<ShippedWith> {
    const typed = new Set(remaining.map(({ id }) => numbers[id]?.trim() ?? ''))
    const unseen = [...typed].filter((text) => !shippedWith.has(text))
    const found = await Promise.all(
      unseen.map(async (text) => [text, await findOrdersShippedWith(api, text)] as const),
    )
    const known = new Map([...shippedWith, ...found])
    setShippedWith(known)
    return known
  }

  async function validate(form: HTMLFormElement): Promise<boolean> {
    const check = (schema: z.ZodType, text = ''): string | undefined =>
      toFieldErrors(schema.safeParse(text.trim()).error?.issues ?? [])[0]?.detail[language]
    const found: ShipFields['errors'] = {
      carrier: check(newShipment.shape.carrier, carrier),
      ...Object.fromEntries(
        remaining.map(({ id }) => [id, check(newShipment.shape.trackingNumber, numbers[id])]),
      ),
    }
    const isValid = !Object.values(found).some(Boolean)
    const latest = isValid ? findRepeats(orders, remaining, numbers, await lookUpNumbers()) : repeats
    if (!areAccepted(latest)) found.sharesParcel = t('repeatsUnconfirmed')
    setErrors(found)
    const invalid = Object.keys(found).find((name) => found[name])
    if (!invalid) return true
    // A repeat is most often a label that was scanned twice, so the next scan replaces it.
    const field = form.elements.namedItem(
      invalid === 'sharesParcel' ? ([...latest.keys()].at(-1) ?? '') : invalid,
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
      setDraft((draft) => ({ ...draft, carrier: value }))
      clearError('carrier')
    },
    numbers,
    setNumber,
    errors,
    repeats,
    repeatsAccepted: areAccepted(repeats),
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
  shippedWith: ShippedWith,
): Map<string, number> {
  const normalize = ({ id }: Order): string => (numbers[id] ?? '').replace(/[\s-]/g, '').toUpperCase()
  const ordersByNumber = groupBy(orders.filter(normalize), normalize)
  return new Map(
    remaining.flatMap((order): [string, number][] => {
      const other = ordersByNumber.get(normalize(order))?.find(({ id }) => id !== order.id)
      // After a lost response, an order finds its own shipment.
      const earlier = shippedWith
        .get(numbers[order.id]?.trim() ?? '')
        ?.find((number) => number !== order.number)
      const number = other?.number ?? earlier
      return number === undefined ? [] : [[order.id, number]]
    }),
  )
}
