import type { Queryable } from '@waybill/db'
import { collectSkuIds } from '@waybill/domain'
import type { FileCount, StockEntry } from '@waybill/order-files'
import { z } from 'zod'
import { lockStock } from '../../platform/stock-lock.ts'
import { addMissingSkus, itemName, skuId } from '../catalog/index.ts'
import { checkValues } from '../ingestion/index.ts'
import { binCode, type Count, inventoryErrors, onHandInput, recordCounts } from '../inventory/index.ts'
import { PREVIEW_SIZE } from '../tasks/index.ts'
import {
  type BatchImporter,
  type BatchOutcome,
  createEmptyOutcome,
  type FileContext,
  toRowProblem,
} from './outcome.ts'

const countSchema = z.object({
  skuId,
  onHand: onHandInput,
  name: itemName.nullable(),
  location: binCode.nullable(),
})

type NamedCount = Count & Pick<FileCount, 'name' | 'tracked'>

export function createStockImporter(file: FileContext): BatchImporter<StockEntry> {
  return async (uow, entries) => {
    if (file.options.dryRun) return previewCounts(file, uow.db, entries)
    lockStock(uow, 'exclusive')
    const { outcome, counts } = await validateCounts(file, uow.db, entries)
    await addMissingSkus(uow.db, counts)
    await recordCounts(uow, counts)
    return outcome
  }
}

async function validateCounts(
  file: FileContext,
  db: Queryable,
  entries: readonly StockEntry[],
): Promise<{ outcome: BatchOutcome; counts: NamedCount[] }> {
  const warehouses = new Set((await db.warehouse.findMany()).map(({ code }) => code))
  const outcome = createEmptyOutcome()
  const counts: NamedCount[] = []
  for (const { rows, count, problems } of entries) {
    outcome.problems.push(...problems)
    if (!count) continue
    const warehouse = count.warehouse ?? file.options.warehouse
    const failures = checkValues(countSchema, count)
    if (!warehouses.has(warehouse)) {
      const { code, detail } = inventoryErrors.WAREHOUSE_NOT_FOUND
      failures.push({ code, detail: detail(warehouse), field: 'warehouse' })
    }
    outcome.problems.push(...failures.map((each) => toRowProblem(file, each, rows[0], 'failed')))
    // An empty cell leaves the bin as it is.
    if (failures.length === 0) counts.push({ ...count, warehouse, location: count.location ?? undefined })
  }
  return { outcome, counts }
}

async function previewCounts(
  file: FileContext,
  db: Queryable,
  entries: readonly StockEntry[],
): Promise<BatchOutcome> {
  const { outcome, counts } = await validateCounts(file, db, entries)
  const first = counts.slice(0, PREVIEW_SIZE)
  const levels = await db.stockLevel.findMany({ where: { skuId: { in: collectSkuIds(first) } } })
  const shown = first.map(({ skuId, warehouse, onHand }) => {
    const level = levels.find((each) => each.skuId === skuId && each.warehouseCode === warehouse)
    return { skuId, warehouse, onHand, before: level?.onHand ?? 0 }
  })
  return { ...outcome, preview: { orders: [], counts: shown, oldOrders: 0 } }
}
