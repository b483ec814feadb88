import { requireVersion } from '../errors/refusal.ts'
import { procedure } from '../procedure.ts'
import { versioned } from '../values/version.ts'
import { setLocations } from './count.ts'
import { enterAlone } from './gate.ts'
import { openLevels } from './ledger.ts'
import { readLevel } from './levels.ts'
import { count, stockLevel } from './schemas.ts'

export const relocate = procedure('stock:write')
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
  .input(count.omit({ onHand: true }))
  .output(stockLevel)
  .mutation(async ({ ctx: { tx }, input: { code: warehouse, skuId, location, version } }) => {
    const place = { warehouse, skuId }
    await enterAlone(tx)
    requireVersion(await readLevel(tx, place), version)
    if (location !== undefined) {
      await openLevels(tx, [place])
      await setLocations(tx, [{ ...place, location }])
    }
    return readLevel(tx, place)
  })
