// The stored draft of an order's edit page.
import type { Caller, Order } from '@/api/trpc.ts'
import { getDraftKey, writeDraft } from '@/forms/drafts.ts'
import { mergeEdits } from '@/forms/merge.ts'
import type { Draft } from '../form/draft.ts'
import { toDraft } from './patch.ts'

export function getOrderDraftKey(caller: Caller, { id }: Order): string {
  return getDraftKey(caller, `orders.${id}`)
}

/** An earlier attempt was saved as this order. What the user changed after it becomes the draft of an edit. */
export function storeLaterChanges(
  caller: Caller,
  order: Order,
  { saved, current }: Record<'saved' | 'current', Draft>,
): void {
  const values = toDraft(order)
  // The order has the saved lines in their sequence, but under keys of its own.
  const keys = new Map(saved.items.map(({ key }, index) => [key, values.items[index]?.key]))
  const withOrderKeys = (draft: Draft): Draft => ({
    ...draft,
    items: draft.items.map((line) => ({ ...line, key: keys.get(line.key) ?? line.key })),
  })
  writeDraft(getOrderDraftKey(caller, order), {
    values: mergeEdits(withOrderKeys(saved), withOrderKeys(current), values).values,
    base: { values, version: order.version },
  })
}
