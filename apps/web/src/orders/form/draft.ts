// The order form's values, and their conversion to API input.
import { newItem, type newOrder } from '@waybill/api/schemas'
import { calculateLineTotal, calculateTotals, formatAmount } from '@waybill/domain'
import type { z } from 'zod'
import { parseInteger, trimToNull } from '../../forms/parse-input.ts'
import type { OrderAmounts } from '../amounts.tsx'
import { mapOptionalFields } from '../optional-fields.ts'

export interface DraftLine extends Record<'skuId' | 'quantity' | 'unitPrice', string> {
  /** Tells the same line in two people's edits. */
  key: string
  /** The order's currency when the price was entered. */
  priceCurrency: string
  /** Only on a line that the order has already, which keeps the name it was ordered under. */
  name?: string
  /** Of its quantity, the units that were cancelled. */
  cancelledQuantity?: number
}

export const EMPTY_DRAFT = {
  channel: 'MANUAL',
  externalId: '',
  ...mapOptionalFields(() => ''),
  currency: 'USD',
  items: [] as DraftLine[],
  shippingAddress: {
    name: '',
    phone: '',
    address1: '',
    address2: '',
    city: '',
    state: '',
    zipCode: '',
    country: null as string | null,
  },
  discountAmount: '',
  shippingAmount: '',
  taxAmount: '',
  taxIncluded: false,
  holdIfShort: false,
}

export type Draft = typeof EMPTY_DRAFT

export function toNewOrder({
  holdIfShort,
  shippingAddress: address,
  ...draft
}: Draft): z.input<typeof newOrder> {
  return {
    ...draft,
    channel: draft.channel.trim(),
    externalId: trimToNull(draft.externalId),
    ...mapOptionalFields((name) => trimToNull(draft[name])),
    items: draft.items.map(toNewItem),
    shippingAddress: {
      ...address,
      country: address.country ?? '',
      phone: trimToNull(address.phone),
      address2: trimToNull(address.address2),
      state: trimToNull(address.state),
      zipCode: trimToNull(address.zipCode),
    },
    discountAmount: trimToNull(draft.discountAmount),
    shippingAmount: trimToNull(draft.shippingAmount),
    taxAmount: trimToNull(draft.taxAmount),
    onShortage: holdIfShort ? 'HOLD' : 'REJECT',
  }
}

function toNewItem({ skuId, name, quantity, unitPrice }: DraftLine): z.input<typeof newItem> {
  return { skuId, name: name || undefined, quantity: parseInteger(quantity), unitPrice: unitPrice.trim() }
}

/** Whether the order's currency was changed after the price was entered. */
export function hasForeignPrice({ unitPrice, priceCurrency }: DraftLine, currency: string): boolean {
  return unitPrice.trim() !== '' && priceCurrency !== currency
}

const lineNumbersSchema = newItem.pick({ quantity: true, unitPrice: true })

/** Null until the line is valid. */
export function computeDraftLineTotal(line: DraftLine, currency: string): string | null {
  const { quantity, unitPrice } = toNewItem(line)
  const { data } = lineNumbersSchema.safeParse({ quantity, unitPrice })
  return data ? calculateLineTotal(data, currency) : null
}

/** A preview, in which what is not valid yet counts as nothing. The server works out the real amounts. */
export function computeDraftAmounts(draft: Draft): OrderAmounts {
  const { currency, taxIncluded } = draft
  const parseAmount = (text: string): string =>
    formatAmount(newItem.shape.unitPrice.safeParse(text.trim()).data ?? '0', currency)
  const charges = {
    discountAmount: parseAmount(draft.discountAmount),
    shippingAmount: parseAmount(draft.shippingAmount),
    taxAmount: parseAmount(draft.taxAmount),
    taxIncluded,
  }
  const lineTotals = draft.items.flatMap((line) => computeDraftLineTotal(line, currency) ?? [])
  return { currency, ...charges, ...calculateTotals(lineTotals, charges, currency) }
}
