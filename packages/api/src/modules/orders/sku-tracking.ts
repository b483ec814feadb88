import { allocateOrder, RESERVING_STATUSES } from '@waybill/domain'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { releaseSkuReservations, reserve } from '../inventory/index.ts'
import { holdForShortage } from './hold-for-shortage.ts'
import { lockOrders } from './lock.ts'
import { releaseWaitingOrders } from './release-waiting.ts'
import { lockPoolAndReadSkus } from './reserve.ts'

/** After a SKU has become tracked or untracked, updates the reservations of its open orders to match. */
export async function applySkuTrackingChange(
  uow: UnitOfWork,
  { skuId, tracked }: { skuId: string; tracked: boolean },
): Promise<void> {
  lockStock(uow, 'exclusive')
  if (!tracked) {
    await releaseSkuReservations(uow, skuId)
    return uow.defer(releaseWaitingOrders, [{ recheck: skuId }])
  }

  const open = await uow.db.order.findMany({
    where: { status: { in: [...RESERVING_STATUSES] }, items: { some: { skuId } } },
    orderBy: [{ placedAt: 'asc' }, { number: 'asc' }],
    select: { id: true, items: { where: { skuId }, orderBy: { position: 'asc' } } },
  })
  const { pool, skus } = await lockPoolAndReadSkus(uow, [{ skuId }])
  const outcomes = open.map((order) => ({ id: order.id, ...allocateOrder(order, pool, skus) }))
  await reserve(
    uow,
    outcomes.flatMap(({ allocations }) => allocations),
  )
  await holdForShortage(
    uow,
    await lockOrders(
      uow,
      outcomes.flatMap(({ id, hold }) => (hold ? id : [])),
    ),
  )
}
