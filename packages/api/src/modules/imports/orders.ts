import { formatAmount } from '@waybill/domain'
import type { RowProblem } from '@waybill/order-files'
import {
  createDryRun,
  ingestOrders,
  type IngestProblem,
  type IngestResult,
  type ParsedSnapshot,
} from '../ingestion/index.ts'
import type { PlannedOrder } from '../orders/index.ts'
import { type ImportPreview, PREVIEW_SIZE } from '../tasks/index.ts'
import {
  type BatchImporter,
  type BatchOutcome,
  createEmptyOutcome,
  type FileContext,
  toRowProblem,
} from './outcome.ts'
import type { ParsedEntry } from './parse-entry.ts'

/** Passes each batch of a file's orders to ingestion, and maps its results back to rows. */
export function createOrderImporter(file: FileContext): BatchImporter<ParsedEntry> {
  const { dryRun, asHistory } = file.options
  const ingest = dryRun ? createDryRun() : ingestOrders

  return async (uow, entries) => {
    const readable = entries.filter(
      (entry): entry is ParsedEntry & { snapshot: ParsedSnapshot } => entry.snapshot !== null,
    )
    const results = await ingest(
      uow,
      readable.map(({ snapshot }) => snapshot),
      { asHistory, details: { taskId: file.taskId } },
    )

    const outcome = createEmptyOutcome()
    outcome.problems = entries.flatMap(({ snapshot, problems }) => (snapshot ? [] : problems))
    for (const [index, result] of results.entries())
      addResult(file, outcome, readable[index] as ParsedEntry, result)
    return dryRun ? { ...outcome, preview: toPreview(results) } : outcome
  }
}

function addResult(file: FileContext, outcome: BatchOutcome, entry: ParsedEntry, result: IngestResult): void {
  if (result.action === 'ignore' && result.isErased) {
    // A problem would store its row, and with it the buyer's data, again.
    outcome.orders.duplicates += 1
    outcome.knownRows += entry.rows.length
    return
  }
  const leftOut = entry.problems.filter((problem) => problem.outcome !== 'imported')
  // Remarks on how an order was read matter only when it is stored.
  outcome.problems.push(...(result.action === 'create' ? entry.problems : leftOut))
  const leftOutRows = new Set(leftOut.map(({ row }) => row.number))
  if ('remarks' in result) outcome.problems.push(...toRemarks(file, entry, result.remarks))

  if (result.action === 'create') {
    outcome.orders.created += 1
    if (result.order.hold) outcome.orders.onHold += 1
  } else if ('orderId' in result) {
    outcome.orders.updated += 1
  } else {
    const { action, problem } = result
    if (action === 'ignore') outcome.orders.duplicates += 1
    if (!problem) return void (outcome.knownRows += entry.rows.length - leftOutRows.size)
    for (const row of entry.rows.unpack()) {
      if (!leftOutRows.has(row.number))
        outcome.problems.push(toRowProblem(file, problem, row, action === 'reject' ? 'failed' : 'skipped'))
    }
  }
}

/** A remark on the whole order goes beside its first line. */
function toRemarks(file: FileContext, entry: ParsedEntry, remarks: readonly IngestProblem[]): RowProblem[] {
  if (remarks.length === 0) return []
  const rows = new Map(entry.rows.unpack().map((row) => [row.number, row]))
  return remarks.flatMap((remark) => {
    const row = rows.get(entry.lineRowNumbers[remark.line ?? 0] ?? 0)
    return row ? toRowProblem(file, remark, row, 'imported') : []
  })
}

/** An open order of this age has more likely been shipped than forgotten. */
const OLD_ORDER_AGE_MS = 30 * 24 * 60 * 60 * 1000

function toPreview(results: readonly IngestResult[]): NonNullable<BatchOutcome['preview']> {
  const created = results.flatMap((result) => (result.action === 'create' ? result.order : []))
  const old = created.filter(
    ({ closedAs, placedAt }) => !closedAs && Date.parse(placedAt) < Date.now() - OLD_ORDER_AGE_MS,
  )
  return { orders: created.slice(0, PREVIEW_SIZE).map(toPreviewOrder), counts: [], oldOrders: old.length }
}

function toPreviewOrder(order: PlannedOrder): ImportPreview['orders'][number] {
  const { channel, externalId, status, holdReason, placedAt, customerId, email, shippingAddress, currency } =
    order
  const amount = (value: string): string => formatAmount(value, currency)
  return {
    ...{ channel, externalId, status, holdReason, placedAt, customerId, email, shippingAddress, currency },
    subtotalAmount: order.subtotalAmount,
    discountAmount: amount(order.discountAmount),
    shippingAmount: amount(order.shippingAmount),
    taxAmount: amount(order.taxAmount),
    taxIncluded: order.taxIncluded,
    totalAmount: order.totalAmount,
    items: order.items.slice(0, PREVIEW_SIZE).map(({ skuId, name, quantity, unitPrice, lineTotal }) => ({
      skuId,
      name,
      quantity,
      unitPrice: amount(unitPrice),
      lineTotal,
    })),
    itemCount: order.items.length,
  }
}
