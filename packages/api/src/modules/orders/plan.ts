import {
  countLeftToShip,
  deriveStatus,
  type OrderAllocation,
  type OrderState,
  putOnHold,
  type StockPool,
  toState,
} from '@waybill/domain'
import { createId, createIdSequence } from '../../platform/ids.ts'
import type { SkuInfoMap } from '../catalog/index.ts'
import type { OrderDraft } from './draft.ts'
import type { StoredItem } from './lock.ts'
import type { DraftLine, WithLineTotal } from './pricing.ts'
import { allocateOrReject } from './reserve.ts'

/** A draft with its IDs, its status and the stock that it will reserve. */
export interface PlannedOrder extends OrderDraft, OrderState, OrderAllocation {
  id: string
  items: StoredItem[]
}

/** Decides an order's status and takes its stock from the pool. Nothing is stored. */
export function planOrder(draft: OrderDraft, pool: StockPool, skus: SkuInfoMap): PlannedOrder {
  const id = draft.id ?? createId('ord')
  const getItemId = createIdSequence('itm')
  const items = draft.items.map((line, position) =>
    toItem(closeLine(line, draft.closedAs), { id: getItemId(position), orderId: id, position }),
  )
  const order = Object.assign({}, draft, { id, items })
  if (draft.closedAs) return Object.assign(order, toState(draft.closedAs), { allocations: [] })

  const allocation = allocateOrReject(order, pool, skus, draft.onShortage)
  const open = toState(deriveStatus(items, 'PENDING'))
  return Object.assign(
    order,
    allocation,
    allocation.hold ? putOnHold(open, allocation.hold.holdReason) : open,
  )
}

/** Nothing of a past sale is left to ship. */
function closeLine<Line extends DraftLine>(line: Line, closedAs: OrderDraft['closedAs']): Line {
  if (!closedAs) return line
  if (closedAs === 'CANCELLED') return { ...line, shippedQuantity: 0, cancelledQuantity: line.quantity }
  return { ...line, shippedQuantity: (line.shippedQuantity ?? 0) + countLeftToShip(line) }
}

export function toItem(
  line: WithLineTotal<DraftLine>,
  { id, orderId, position }: Pick<StoredItem, 'id' | 'orderId' | 'position'>,
): StoredItem {
  const { skuId, name, quantity, unitPrice, lineTotal, shippedQuantity = 0, cancelledQuantity = 0 } = line
  return {
    id,
    orderId,
    position,
    skuId,
    name,
    quantity,
    unitPrice,
    lineTotal,
    shippedQuantity,
    cancelledQuantity,
    returnedQuantity: 0,
  }
}
