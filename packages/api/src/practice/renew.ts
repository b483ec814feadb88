import type { Transaction } from '@waybill/db'
import type { WriteContext } from '../context.ts'
import { sampleCounts } from '../samples/data.ts'
import { loadSamples } from '../samples/load.ts'
import { recordCounts } from '../stock/count.ts'
import { enterAlone } from '../stock/gate.ts'
import { holdOffChanges, isFull } from './room.ts'

const WAREHOUSE = { code: 'MAIN', name: 'Main warehouse' }
const MOST_ORDERS = 500
const PLENTY = 5000
const ENOUGH = 100

/**
 * Starts the practice copy afresh when it is empty, crowded, or short of something to sell, and says whether it did.
 * The rest of the time it changes nothing, so that one person's run does not end another's.
 */
export async function renewIfWorn(ctx: WriteContext): Promise<boolean> {
  const { tx } = ctx
  await holdOffChanges(tx)
  if (!(await isWorn(tx))) return false

  await enterAlone(tx)
  await emptyTables(tx)
  await tx.warehouse.create({ data: WAREHOUSE })
  await loadSamples(ctx)
  await recordCounts(
    ctx,
    sampleCounts.map(({ skuId }) => ({ skuId, warehouse: WAREHOUSE.code, onHand: PLENTY })),
  )
  return true
}

async function isWorn(tx: Transaction): Promise<boolean> {
  const levels = await tx.stockLevel.findMany({
    where: {
      warehouseCode: WAREHOUSE.code,
      sku: {
        skuId: { in: sampleCounts.map(({ skuId }) => skuId) },
        tracked: true,
        product: { active: true },
      },
    },
  })
  const sellable = levels.filter(
    ({ onHand, reserved }) => onHand - reserved >= ENOUGH && onHand <= 2 * PLENTY,
  )
  return sellable.length < sampleCounts.length || (await tx.order.count()) > MOST_ORDERS || isFull(tx)
}

/** The first statement fails in any database but a practice copy, whatever the context says. */
async function emptyTables(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT 'waybill_practice'::regnamespace::text`
  await tx.$executeRaw`
    DO $$ BEGIN
      EXECUTE (
        SELECT 'TRUNCATE ' || string_agg(format('%I', tablename), ', ') FROM pg_tables
        WHERE schemaname = current_schema() AND tablename <> '_prisma_migrations'
      );
    END $$`
}
