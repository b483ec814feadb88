import { CLOCK_TIME, defineQuery, type Params, selectRows } from '@waybill/db'
import { mutationProcedure } from '../../platform/procedure.ts'
import { requireVersion } from '../../platform/require-version.ts'
import { lockStock, type WithStockLock } from '../../platform/stock-lock.ts'
import { versioned } from '../../platform/values/version.ts'
import { recordChange } from '../live-updates/index.ts'
import { findOrCreateLevels, LEVEL_KEY_COLUMN_TYPES, type LevelKey } from './ledger.ts'
import { readLevel } from './levels.ts'
import { stockCount, stockLevel } from './schemas/stock.ts'

export const relocate = mutationProcedure('stock:write')
  .meta({
    openapi: {
      method: 'PATCH',
      path: '/warehouses/{code}/stock/{skuId}',
      tags: ['Stock'],
      summary: "Change a SKU's bin without counting it",
      ...versioned,
      errors: ['WAREHOUSE_NOT_FOUND', 'SKU_NOT_FOUND'],
    },
  })
  .input(stockCount.omit({ onHand: true }))
  .output(stockLevel)
  .mutation(async ({ ctx: { uow, db }, input: { code: warehouse, skuId, location, version } }) => {
    const key = { warehouse, skuId }
    lockStock(uow, 'exclusive')
    requireVersion(await readLevel(db, key), version)
    if (location !== undefined) {
      await findOrCreateLevels(uow, [key])
      await setLocations(uow, [{ ...key, location }])
    }
    return readLevel(db, key)
  })

type LevelLocation = LevelKey & { location?: string | null | undefined }

const updateLocations = defineQuery((qb, { levels }: Params<{ levels: readonly LevelLocation[] }>) =>
  qb
    .updateTable('stockLevels as l')
    .from(selectRows(levels, { ...LEVEL_KEY_COLUMN_TYPES, location: 'text' }).as('n'))
    .set((eb) => ({
      location: eb.ref('n.location').$castTo<string | null>(),
      version: eb('l.version', '+', 1),
      updatedAt: CLOCK_TIME,
    }))
    .whereRef('l.skuId', '=', 'n.skuId')
    .whereRef('l.warehouseCode', '=', 'n.warehouse')
    .whereRef('l.location', 'is distinct from', 'n.location'),
)

/** A bin that is named for the first time is added to its warehouse. */
export async function setLocations(
  uow: WithStockLock<'exclusive'>,
  levels: readonly LevelLocation[],
): Promise<void> {
  if (levels.length === 0) return
  recordChange(uow, { bins: 'all', stock: levels.map(({ skuId }) => skuId) })
  await uow.db.location.createMany({
    data: levels.flatMap(({ warehouse, location }) =>
      location ? [{ warehouseCode: warehouse, code: location }] : [],
    ),
    skipDuplicates: true,
  })
  await updateLocations(uow.db, { levels })
}
