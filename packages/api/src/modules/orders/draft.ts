import { createError, type ErrorDefinition, throwIfAny } from '../../platform/errors/api-error.ts'
import { catalogErrors, type SkuInfoMap } from '../catalog/index.ts'
import { type DraftLine, type OrderAmounts, priceOrder, type WithLineTotal } from './pricing.ts'
import type { NewItem, NewOrder, OnShortage } from './schemas/inputs.ts'
import { type OptionalFields, pickOptionalFields } from './schemas/optional-fields.ts'
import type { Address } from './schemas/order.ts'

/** An order that is validated and priced, and not stored yet. */
export interface OrderDraft extends OrderAmounts, OptionalFields {
  /** An order from an export keeps its ID. */
  id?: string | undefined
  channel: string
  externalId: string | null
  shippingAddress: Address | null
  items: WithLineTotal<DraftLine>[]
  placedAt: string
  onShortage: OnShortage
  /** Set for a past sale, which is stored in this status and touches no stock. */
  closedAs?: 'SHIPPED' | 'COMPLETED' | 'CANCELLED' | undefined
}

export function toOrderDraft(input: NewOrder, skus: SkuInfoMap): OrderDraft {
  return {
    ...priceOrder(toDraftLines(input.items, skus), input),
    ...pickOptionalFields(input),
    channel: input.channel,
    externalId: input.externalId ?? null,
    shippingAddress: toFullAddress(input.shippingAddress),
    placedAt: new Date(input.placedAt ?? Date.now()).toISOString(),
    onShortage: input.onShortage ?? 'REJECT',
  }
}

/**
 * Fills in the names of a caller's lines. Rejects SKUs that are unknown or, unless the order has them already,
 * inactive.
 */
export function toDraftLines(
  items: readonly NewItem[],
  skus: SkuInfoMap,
  alreadyOrdered: readonly string[] = [],
): DraftLine[] {
  const rejectWhere = (error: ErrorDefinition<string>, isWrong: (skuId: string) => boolean): void =>
    throwIfAny(
      items.flatMap(({ skuId }, index) =>
        isWrong(skuId) ? createError(error, skuId).at(['items', index, 'skuId']) : [],
      ),
    )
  rejectWhere(catalogErrors.SKU_NOT_FOUND, (skuId) => !skus.has(skuId))
  rejectWhere(
    catalogErrors.PRODUCT_INACTIVE,
    (skuId) => !skus.get(skuId)?.active && !alreadyOrdered.includes(skuId),
  )
  return items.map((item) => ({ ...item, name: item.name ?? skus.get(item.skuId)?.name ?? item.skuId }))
}

/** Every part is present, as null where there is none. */
export function toFullAddress(parts: Partial<Address>): Address {
  const { name = null, phone = null, country = null, state = null, city = null } = parts
  const { address1 = null, address2 = null, zipCode = null } = parts
  return { name, phone, country, state, city, address1, address2, zipCode }
}
