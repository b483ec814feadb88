import { msg } from '@waybill/i18n'
import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { blockReset, isFull } from './limits.ts'

/** An allowlist, so that a new router is unavailable in the sandbox until it is added here. */
const ALLOWED_ROUTERS = new Set([
  'changes',
  'dashboard',
  'locations',
  'me',
  'orderBatches',
  'orders',
  'payments',
  'practice',
  'products',
  'reference',
  'returns',
  'shipments',
  'skus',
  'stock',
  'stockMovements',
  'stockTransfers',
  'warehouses',
])

/** The sandbox's `beforeCall`. */
export async function guardSandboxCall({ path, uow }: { path: string; uow?: UnitOfWork }): Promise<void> {
  const [routerName = ''] = path.split('.')
  if (!ALLOWED_ROUTERS.has(routerName)) {
    throw createError(
      generalErrors.FORBIDDEN,
      msg('The sandbox has only orders, stock and the catalogue.', '沙盒仅包含订单、库存和商品目录。'),
    )
  }
  if (!uow || routerName === 'practice') return
  await blockReset(uow.db)
  if (await isFull(uow.db)) {
    throw createError(
      generalErrors.UNAVAILABLE,
      msg(
        'The sandbox is full. Run a scenario on the Compare page, which resets it.',
        '沙盒已满。请在“对比”页面运行任一场景，沙盒将随之重置。',
      ),
    )
  }
}
