import type { Transaction } from '@waybill/db'
import { readSku } from '../catalog/read.ts'
import type { WriteContext } from '../context.ts'
import { requireVersion } from '../errors/refusal.ts'
import { holdUntilTheRestFit, releaseWhatFits } from '../orders/holds.ts'
import { procedure } from '../procedure.ts'
import { versioned } from '../values/version.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { enterAlone } from './gate.ts'
import { keyOf, openLevels, type Place, record } from './ledger.ts'
import { readLevel } from './levels.ts'
import { skuIdsOf } from './reservations.ts'
import { count as countInput, stockLevel } from './schemas.ts'

export const count = procedure('stock:write')
  .meta({
    openapi: {
      method: 'PUT',
      path: '/warehouses/{code}/stock/{skuId}',
      tags: ['Stock'],
      summary: 'Record a stock count',
      description:
        'A count is the truth. One below `reserved` is accepted, and orders go on hold until the rest fit: unconfirmed ones first, newest first. A higher one releases held orders, oldest first.',
      ...versioned,
      errors: ['WAREHOUSE_NOT_FOUND', 'SKU_NOT_FOUND'],
    },
  })
  .input(countInput)
  .output(stockLevel)
  .mutation(async ({ ctx, input: { code: warehouse, ...counted } }) => {
    await enterAlone(ctx.tx)
    await readWarehouse(ctx.tx, warehouse)
    await readSku(ctx.tx, counted.skuId)
    await recordCounts(ctx, [{ ...counted, warehouse }])
    return readLevel(ctx.tx, { warehouse, skuId: counted.skuId })
  })

export interface Count extends Place {
  onHand: number
  location?: string | null | undefined
  version?: number | undefined
}

/** Of two counts of one place, the later holds. The caller is alone behind the gate. */
export async function recordCounts(ctx: WriteContext, given: readonly Count[]): Promise<void> {
  const counts = await openLevels(ctx.tx, [...new Map(given.map((each) => [keyOf(each), each])).values()])
  const freed: { skuId: string }[] = []
  for (const { place, level } of counts) {
    requireVersion(level, place.version)
    if (place.onHand < level.reserved) freed.push(...(await holdUntilTheRestFit(ctx, place, place.onHand)))
  }

  const entries = counts
    .map(({ place: { skuId, warehouse, onHand }, level }) => ({
      skuId,
      warehouse,
      kind: 'COUNT' as const,
      quantity: onHand - level.onHand,
    }))
    .filter(({ quantity }) => quantity !== 0)
  await record(ctx, entries)
  await setLocations(
    ctx.tx,
    counts.map(({ place }) => place).filter(({ location }) => location !== undefined),
  )
  await releaseWhatFits(ctx, skuIdsOf([...entries, ...freed]))
}

/** A bin that is named for the first time is added to its warehouse. */
export async function setLocations(tx: Transaction, counts: readonly Omit<Count, 'onHand'>[]): Promise<void> {
  if (counts.length === 0) return
  await tx.location.createMany({
    data: counts.flatMap(({ warehouse, location }) =>
      location ? [{ warehouseCode: warehouse, code: location }] : [],
    ),
    skipDuplicates: true,
  })
  await tx.$executeRaw`
    UPDATE stock_levels l SET location = c.location, version = l.version + 1, updated_at = clock_timestamp()
    FROM json_to_recordset(${JSON.stringify(counts)}::json) AS c("skuId" text, warehouse text, location text)
    WHERE l.sku_id = c."skuId" AND l.warehouse_code = c.warehouse AND l.location IS DISTINCT FROM c.location`
}
