// Converts an order to a draft, and an edited draft to a patch.
import type { Inputs, Order } from '@/api/trpc.ts'
import { type Draft, EMPTY_DRAFT, toNewOrder } from '../form/draft.ts'
import { groupBy } from '../lines/units.ts'
import { mapOptionalFields } from '../optional-fields.ts'

type Changes = Omit<Inputs['orders']['update'], 'id' | 'version'>

export function toDraft(order: Order): Draft {
  const address = Object.entries(order.shippingAddress ?? {}).filter(([, part]) => part !== null)
  const linesBySku = groupBy(order.items, ({ skuId }) => skuId ?? '')
  return {
    channel: order.channel,
    externalId: order.externalId ?? '',
    ...mapOptionalFields((name) => order[name] ?? ''),
    currency: order.currency,
    items: order.items.map(({ id, skuId, name, quantity, cancelledQuantity, unitPrice }) => ({
      // By SKU where it can be, so that two people who add the same SKU do not get it twice.
      key: skuId && linesBySku.get(skuId)?.length === 1 ? skuId : id,
      priceCurrency: order.currency,
      skuId: skuId ?? '',
      name,
      quantity: String(quantity),
      cancelledQuantity,
      unitPrice,
    })),
    shippingAddress: { ...EMPTY_DRAFT.shippingAddress, ...Object.fromEntries(address) },
    discountAmount: order.discountAmount,
    shippingAmount: order.shippingAmount,
    taxAmount: order.taxAmount,
    taxIncluded: order.taxIncluded,
    holdIfShort: order.status === 'ON_HOLD',
  }
}

function diffFields<Fields extends object>(before: Fields, after: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(after).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Fields]),
    ),
  ) as Partial<Fields>
}

/** Only what differs, so that saving never undoes someone else's change to another field. */
export function diffDrafts(start: Draft, draft: Draft): Changes {
  const before = toNewOrder({ ...start, holdIfShort: draft.holdIfShort })
  const after = toNewOrder(draft)
  const changes: Changes = diffFields<Omit<typeof after, 'placedAt'>>(before, after)
  if (changes.shippingAddress)
    changes.shippingAddress = diffFields(before.shippingAddress, after.shippingAddress)
  if (changes.items) changes.onShortage = after.onShortage
  return changes
}
