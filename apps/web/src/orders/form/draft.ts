// The order form's values, and their conversion to API input.
import { newItem, type newOrder } from '@waybill/api/schemas'
import { formatAmount, lineTotalOf } from '@waybill/domain'
import Big from 'big.js'
import type { z } from 'zod'
import { parseInteger, trimToNull } from '../../forms/parse-input.ts'
import type { OrderAmounts } from '../amounts.tsx'

export interface DraftLine extends Record<'skuId' | 'quantity' | 'unitPrice', string> {
  /** Only on a line that the order has already, which keeps the name it was ordered under. */
  name?: string
}

export const EMPTY_DRAFT = {
  channel: 'MANUAL',
  externalId: '',
  customerId: '',
  email: '',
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
  note: '',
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
    customerId: trimToNull(draft.customerId),
    email: trimToNull(draft.email),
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
    note: trimToNull(draft.note),
    onShortage: holdIfShort ? 'HOLD' : 'REJECT',
  }
}

function toNewItem({ skuId, name, quantity, unitPrice }: DraftLine): z.input<typeof newItem> {
  return { skuId, name: name || undefined, quantity: parseInteger(quantity), unitPrice: unitPrice.trim() }
}

const lineNumbersSchema = newItem.pick({ quantity: true, unitPrice: true })

/** Null until the line is valid. */
export function computeDraftLineTotal(line: DraftLine, currency: string): string | null {
  const { quantity, unitPrice } = toNewItem(line)
  const { data } = lineNumbersSchema.safeParse({ quantity, unitPrice })
  return data ? lineTotalOf(data.unitPrice, data.quantity, currency) : null
}

/** A preview, in which what is not valid yet counts as nothing. The server works out the real amounts. */
export function computeDraftAmounts(draft: Draft): OrderAmounts {
  const { currency, taxIncluded } = draft
  const parseAmount = (text: string): Big => new Big(newItem.shape.unitPrice.safeParse(text.trim()).data ?? 0)
  const subtotal = draft.items.reduce(
    (sum, line) => sum.plus(computeDraftLineTotal(line, currency) ?? 0),
    new Big(0),
  )
  const discount = parseAmount(draft.discountAmount)
  const shipping = parseAmount(draft.shippingAmount)
  const tax = parseAmount(draft.taxAmount)
  const total = subtotal
    .minus(discount)
    .plus(shipping)
    .plus(taxIncluded ? 0 : tax)
  return {
    currency,
    taxIncluded,
    subtotalAmount: formatAmount(subtotal, currency),
    discountAmount: formatAmount(discount, currency),
    shippingAmount: formatAmount(shipping, currency),
    taxAmount: formatAmount(tax, currency),
    totalAmount: formatAmount(total, currency),
  }
}
