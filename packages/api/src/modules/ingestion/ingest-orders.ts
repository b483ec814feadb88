import type { Transaction } from '@waybill/db'
import { collectSkuIds, type StockPool } from '@waybill/domain'
import { lockStock } from '../../platform/stock-lock.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { addMissingSkus, readSkuInfo, type SkuInfoMap } from '../catalog/index.ts'
import { markShipped } from '../fulfillment/index.ts'
import { lockPool, readPool } from '../inventory/index.ts'
import { cancelOrders, type DraftLine, type EventDetails, insertOrders, lockOrders } from '../orders/index.ts'
import { type Decision, matchSnapshots } from './match.ts'
import type { ParsedSnapshot } from './parse-snapshot.ts'
import { type PlannedSnapshot, planSnapshot } from './plan.ts'

export interface IngestOptions {
  /** New orders are past sales: shipped, and touching no stock. */
  asHistory: boolean
  /** For the timelines of the orders that change. */
  details: EventDetails
}

/** What became of one snapshot. */
export type IngestResult = ({ action: 'create' } & PlannedSnapshot) | Exclude<Decision, { action: 'create' }>

/**
 * The only way in for orders from outside. It creates those that are new, and ships or cancels known ones when their
 * source says so. Each snapshot succeeds or fails on its own, and has its result at its own index.
 */
export async function ingestOrders(
  uow: UnitOfWork,
  snapshots: readonly ParsedSnapshot[],
  options: IngestOptions,
): Promise<IngestResult[]> {
  lockStock(uow, 'exclusive')
  const decisions = await matchSnapshots(uow, snapshots)
  const findIds = (action: 'ship' | 'cancel'): string[] =>
    decisions.flatMap((each) => (each.action === action ? each.orderId : []))

  // Shipped first, so that a held one is not released by a cancellation.
  await markShipped(uow, await lockOrders(uow, findIds('ship')), options.details)
  await cancelOrders(uow, await lockOrders(uow, findIds('cancel')), options.details)
  // Orders that have been waiting get the freed stock before new ones do.
  await uow.flush()

  const drafts = selectNew(snapshots, decisions, options)
  const skus = await findOrAddSkus(
    uow.db,
    drafts.flatMap(({ items }) => items),
  )
  const pool = await lockPool(
    uow,
    collectSkuIds(drafts.flatMap(({ items, closedAs }) => (closedAs ? [] : items))),
  )
  const planned = drafts.map((draft) => planSnapshot(draft, pool, skus))
  await insertOrders(
    uow,
    planned.map(({ order }) => order),
    options.details,
  )
  return toResults(decisions, planned)
}

/**
 * Returns what `ingestOrders` would, and changes nothing. It reads the stock once and allocates it in memory, so each
 * call sees what the earlier ones have taken.
 */
export function createDryRun(): typeof ingestOrders {
  let pool: StockPool | undefined
  return async (uow, snapshots, options) => {
    const stock = (pool ??= await readPool(uow.db))
    const decisions = await matchSnapshots(uow, snapshots)
    const drafts = selectNew(snapshots, decisions, options)
    const skuIds = collectSkuIds(drafts.flatMap(({ items }) => items))
    const asIfAdded = skuIds.map(
      (skuId) => [skuId, { skuId, name: skuId, tracked: true, active: true }] as const,
    )
    const skus = new Map([...asIfAdded, ...(await readSkuInfo(uow.db, skuIds))])
    return toResults(
      decisions,
      drafts.map((draft) => planSnapshot(draft, stock, skus)),
    )
  }
}

function selectNew(
  snapshots: readonly ParsedSnapshot[],
  decisions: readonly Decision[],
  { asHistory }: IngestOptions,
): ParsedSnapshot[] {
  return snapshots
    .filter((_snapshot, index) => decisions[index]?.action === 'create')
    .map((draft) => (asHistory && !draft.closedAs ? { ...draft, closedAs: 'SHIPPED' } : draft))
}

/** SKUs that the catalogue lacks are added to it. */
async function findOrAddSkus(db: Transaction, lines: readonly DraftLine[]): Promise<SkuInfoMap> {
  const known = await readSkuInfo(db, collectSkuIds(lines))
  const unknown = lines.flatMap(({ skuId, name }) =>
    skuId === null || known.has(skuId) ? [] : { skuId, name: name || null },
  )
  if (unknown.length === 0) return known
  await addMissingSkus(db, unknown)
  return new Map([...known, ...(await readSkuInfo(db, collectSkuIds(unknown)))])
}

function toResults(decisions: readonly Decision[], planned: readonly PlannedSnapshot[]): IngestResult[] {
  let created = 0
  return decisions.map((each) =>
    each.action === 'create' ? { ...each, ...(planned[created++] as PlannedSnapshot) } : each,
  )
}
