// An order as it is being typed.
import { formatAmount, lineTotalOf, newItem, type newOrder } from '@waybill/api/schemas'
import Big from 'big.js'
import type { z } from 'zod'
import { orNull, wholeNumber } from '../../forms/typed-text.ts'
import type { OrderAmounts } from '../amounts.tsx'

export interface DraftLine extends Record<'skuId' | 'quantity' | 'unitPrice', string> {
  /** Only on a line that the order has already, which keeps the name it was ordered under. */
  name?: string
}

export const BLANK_DRAFT = {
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

export type Draft = typeof BLANK_DRAFT

export function toNewOrder({
  holdIfShort,
  shippingAddress: address,
  ...draft
}: Draft): z.input<typeof newOrder> {
  return {
    ...draft,
    channel: draft.channel.trim(),
    externalId: orNull(draft.externalId),
    customerId: orNull(draft.customerId),
    email: orNull(draft.email),
    items: draft.items.map(toNewItem),
    shippingAddress: {
      ...address,
      country: address.country ?? '',
      phone: orNull(address.phone),
      address2: orNull(address.address2),
      state: orNull(address.state),
      zipCode: orNull(address.zipCode),
    },
    discountAmount: orNull(draft.discountAmount),
    shippingAmount: orNull(draft.shippingAmount),
    taxAmount: orNull(draft.taxAmount),
    note: orNull(draft.note),
    onShortage: holdIfShort ? 'HOLD' : 'REJECT',
  }
}

function toNewItem({ skuId, name, quantity, unitPrice }: DraftLine): z.input<typeof newItem> {
  return { skuId, name: name || undefined, quantity: wholeNumber(quantity), unitPrice: unitPrice.trim() }
}

const figures = newItem.pick({ quantity: true, unitPrice: true })

/** Null until the line is valid. */
export function draftLineTotal(line: DraftLine, currency: string): string | null {
  const { quantity, unitPrice } = toNewItem(line)
  const { data } = figures.safeParse({ quantity, unitPrice })
  return data ? lineTotalOf(data.unitPrice, data.quantity, currency) : null
}

/** A preview, in which what is not valid yet counts as nothing. The server works out the real amounts. */
export function draftAmounts(draft: Draft): OrderAmounts {
  const { currency, taxIncluded } = draft
  const read = (text: string): Big => new Big(newItem.shape.unitPrice.safeParse(text.trim()).data ?? 0)
  const subtotal = draft.items.reduce(
    (sum, line) => sum.plus(draftLineTotal(line, currency) ?? 0),
    new Big(0),
  )
  const discount = read(draft.discountAmount)
  const shipping = read(draft.shippingAmount)
  const tax = read(draft.taxAmount)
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
