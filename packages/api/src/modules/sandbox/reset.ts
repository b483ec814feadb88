import { defineQuery, type Transaction } from '@waybill/db'
import { sql } from 'kysely'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { recordCounts } from '../inventory/index.ts'
import { blockChanges, isFull } from './limits.ts'
import { loadSamples } from './load-samples.ts'
import { sampleCounts } from './sample-data.ts'

const WAREHOUSE = { code: 'MAIN', name: 'Main warehouse' }
const MAX_ORDERS = 500
const INITIAL_ON_HAND = 5000
const MIN_AVAILABLE = 100

/**
 * Resets the sandbox when it is empty, too large, or short of stock to sell, and returns whether it did. Otherwise it
 * changes nothing, so that one person's run does not break another's.
 */
export async function resetSandboxIfNeeded(uow: UnitOfWork): Promise<boolean> {
  const { db } = uow
  await blockChanges(db)
  if (!(await needsReset(db))) return false

  lockStock(uow, 'exclusive')
  await requireSandboxSchema(db)
  await emptyTables(db)
  await db.warehouse.create({ data: WAREHOUSE })
  await loadSamples(uow)
  await recordCounts(
    uow,
    sampleCounts.map(({ skuId }) => ({ skuId, warehouse: WAREHOUSE.code, onHand: INITIAL_ON_HAND })),
  )
  return true
}

async function needsReset(db: Transaction): Promise<boolean> {
  const levels = await db.stockLevel.findMany({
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
    ({ onHand, reserved }) => onHand - reserved >= MIN_AVAILABLE && onHand <= 2 * INITIAL_ON_HAND,
  )
  return sellable.length < sampleCounts.length || (await db.order.count()) > MAX_ORDERS || isFull(db)
}

/** Fails in any database but a sandbox, whatever the context says. */
const requireSandboxSchema = defineQuery(() => sql`SELECT 'waybill_practice'::regnamespace::text`)

const emptyTables = defineQuery(
  () => sql`
    DO $$ BEGIN
      EXECUTE (
        SELECT 'TRUNCATE ' || string_agg(format('%I', tablename), ', ') FROM pg_tables
        WHERE schemaname = current_schema() AND tablename <> '_prisma_migrations'
      );
    END $$`,
)
