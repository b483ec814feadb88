import { countLeftToShip, putOnHold, type StockPool } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import type { SkuInfoMap } from '../catalog/index.ts'
import { type PlannedOrder, planOrder } from '../orders/index.ts'
import type { IngestProblem, ParsedSnapshot } from './parse-snapshot.ts'

/** A new order, with what its seller should know about it. */
export interface PlannedSnapshot {
  order: PlannedOrder
  remarks: IngestProblem[]
}

/** Decides a new order's status and takes its stock from the pool. A line with no name gets its SKU's. */
export function planSnapshot(snapshot: ParsedSnapshot, pool: StockPool, skus: SkuInfoMap): PlannedSnapshot {
  const items = snapshot.items.map((item) =>
    item.name ? item : { ...item, name: skus.get(item.skuId ?? '')?.name ?? '' },
  )
  const order = planOrder({ ...snapshot, items }, pool, skus)
  const remarks = describeInactiveLines(order, skus)
  const { closedAs, holdReason } = snapshot
  // An order that waited for stock or a SKU at its source, and does so here, needs nobody to release it.
  if (closedAs || !holdReason || (holdReason !== 'MANUAL' && order.hold)) return { order, remarks }

  pool.putBack(order.allocations)
  return {
    order: { ...putOnHold(order, 'MANUAL'), allocations: [], hold: { holdReason: 'MANUAL' } },
    remarks: [HOLD_KEPT, ...remarks],
  }
}

const HOLD_KEPT: IngestProblem = {
  code: 'HOLD_KEPT',
  field: 'status',
  detail: msg(
    'The order was on hold, and stays on hold until someone releases it. Any reason that was given is not carried over.',
    '此订单原已挂起，导入后保持挂起，需人工解除。挂起时填写的原因未导入。',
  ),
}

/** The sale has happened, so it is taken. What has shipped already needs no attention. */
function describeInactiveLines({ items }: PlannedOrder, skus: SkuInfoMap): IngestProblem[] {
  return items.flatMap((item, line) => {
    const sku = skus.get(item.skuId ?? '')
    if (!sku || sku.active || countLeftToShip(item) === 0) return []
    const detail = msg(
      `${sku.skuId} belongs to an inactive product. The order was taken all the same: check whether the channel still offers it.`,
      `${sku.skuId} 已下架，订单仍已导入。请检查渠道上是否仍在销售。`,
    )
    return { code: 'PRODUCT_INACTIVE', field: 'skuId', line, detail }
  })
}
