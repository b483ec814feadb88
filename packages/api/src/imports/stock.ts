import type { FileCount, RowProblem, StockEntry } from '@waybill/order-files'
import { z } from 'zod'
import { adoptSkus } from '../catalog/add.ts'
import { itemName, skuId } from '../catalog/schemas.ts'
import { refusal } from '../errors/refusal.ts'
import { type Count, recordCounts } from '../stock/count.ts'
import { enterAlone } from '../stock/gate.ts'
import { location, onHand } from '../stock/schemas.ts'
import { emptyOutcome, faultsIn, type ImportContext, type Outcome } from './outcome.ts'

const values = z.object({ skuId, onHand, name: itemName.nullable(), location: location.nullable() })

type NamedCount = Count & Pick<FileCount, 'name' | 'tracked'>

export async function importStock(ctx: ImportContext, entries: readonly StockEntry[]): Promise<Outcome> {
  await enterAlone(ctx.tx)
  const { outcome, counts } = await checkCounts(ctx, entries)
  await adoptSkus(ctx.tx, counts)
  await recordCounts(ctx, counts)
  return outcome
}

export async function checkCounts(
  ctx: ImportContext,
  entries: readonly StockEntry[],
): Promise<{ outcome: Outcome; counts: NamedCount[] }> {
  const warehouses = new Set((await ctx.tx.warehouse.findMany()).map(({ code }) => code))

  const outcome = emptyOutcome()
  const counts: NamedCount[] = []
  for (const {
    rows: [row],
    count,
    problems,
  } of entries) {
    outcome.problems.push(...problems)
    if (!count) continue
    const warehouse = count.warehouse ?? ctx.options.warehouse
    const faults: RowProblem[] = faultsIn(ctx, values, count, row)
    if (!warehouses.has(warehouse)) {
      const { errorCode: code, detail } = refusal('WAREHOUSE_NOT_FOUND', warehouse)
      faults.push({ row, column: ctx.headerOf('warehouse'), code, detail, outcome: 'failed' })
    }
    outcome.problems.push(...faults)
    // An empty cell leaves the bin as it is.
    if (faults.length === 0) counts.push({ ...count, warehouse, location: count.location ?? undefined })
  }
  return { outcome, counts }
}
