import { emit } from '../../platform/events.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { requireVersion } from '../../platform/require-version.ts'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import { versioned } from '../../platform/values/version.ts'
import { readSku } from '../catalog/index.ts'
import { recordChange } from '../live-updates/index.ts'
import { countBelowReserved } from './events.ts'
import {
  findOrCreateLevels,
  formatLevelKey,
  type LevelKey,
  type NewMovement,
  recordMovements,
} from './ledger.ts'
import { readLevel } from './levels.ts'
import { readWarehouse } from './read-warehouse.ts'
import { setLocations } from './relocate.ts'
import { stockCount, stockLevel } from './schemas/stock.ts'

export const count = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'PUT',
      path: '/warehouses/{code}/stock/{skuId}',
      tags: ['Stock'],
      summary: 'Record a stock count',
      description:
        'A count overrides the stored quantity. One below `reserved` is accepted, and orders go on hold until the rest fit: unconfirmed ones first, newest first. A higher one releases held orders, oldest first.',
      ...versioned,
      errors: ['WAREHOUSE_NOT_FOUND', 'SKU_NOT_FOUND'],
    },
  })
  .input(stockCount)
  .output(stockLevel)
  .mutation(async ({ ctx: { uow, db }, input: { code: warehouse, ...counted } }) => {
    lockStock(uow, 'exclusive')
    await readWarehouse(db, warehouse)
    await readSku(db, counted.skuId)
    await recordCounts(uow, [{ ...counted, warehouse }])
    // A first count of zero moves nothing, but adds the SKU to the warehouse.
    recordChange(uow, { stock: [counted.skuId] })
    // The response shows what the orders that were waiting have reserved.
    await uow.flush()
    return readLevel(db, { warehouse, skuId: counted.skuId })
  })

export interface Count extends LevelKey {
  onHand: number
  /** Left as it is when undefined. */
  location?: string | null | undefined
  version?: number | undefined
}

/** Of two counts of one stock level, the later wins. */
export async function recordCounts(uow: WithStockLock<'exclusive'>, given: readonly Count[]): Promise<void> {
  const latest = [...new Map(given.map((each) => [formatLevelKey(each), each])).values()]
  const movements: NewMovement[] = []
  for (const { entry, level } of await findOrCreateLevels(uow, latest)) {
    const { skuId, warehouse, onHand } = entry
    requireVersion(level, entry.version)
    if (onHand < level.reserved) await emit(uow, countBelowReserved, { skuId, warehouse, onHand })
    if (onHand !== level.onHand)
      movements.push({ skuId, warehouse, kind: 'COUNT', quantity: onHand - level.onHand })
  }
  await recordMovements(uow, movements)
  await setLocations(
    uow,
    latest.filter(({ location }) => location !== undefined),
  )
}
