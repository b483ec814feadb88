// Collects what a transaction changes, and queues its webhooks just before the commit. So a payload shows the final
// state, a rejected change sends nothing, and a crash loses nothing.
import { definePreparedQuery } from '@waybill/db'
import { collectSkuIds } from '@waybill/domain'
import type { DeferredWork, UnitOfWork } from '../../platform/unit-of-work.ts'
import { formatLevelKey, type StockChange } from '../inventory/index.ts'
import { type Change, queueWebhooks } from './queue.ts'

const selectAnyEndpoint = definePreparedQuery((qb) =>
  qb.selectFrom('webhookEndpoints').select('id').where('disabledReason', 'is', null).limit(1),
)

const endpointChecks = new WeakMap<UnitOfWork, Promise<boolean>>()

export function addToOutbox(uow: UnitOfWork, changes: readonly (Change | StockChange)[]): void {
  if (changes.length === 0) return
  if (!endpointChecks.has(uow)) {
    // Queried now, to share a round trip with the change's own statements. If it fails, so does the transaction.
    endpointChecks.set(
      uow,
      selectAnyEndpoint(uow.db).then(
        (rows) => rows.length > 0,
        () => false,
      ),
    )
  }
  uow.defer(queueOutbox, changes)
}

const queueOutbox: DeferredWork<Change | StockChange> = {
  phase: 'commit',
  async run(uow, entries) {
    if (!(await endpointChecks.get(uow))) return
    const skuIds = findChangedSkuIds(entries.filter((entry) => 'skuId' in entry))
    await queueWebhooks(uow.db, [
      ...entries.filter((entry) => 'type' in entry),
      ...skuIds.map((id): Change => ({ type: 'stock.updated', id })),
    ])
  },
}

/** Units that were released and then reserved again are not a change. */
function findChangedSkuIds(changes: readonly StockChange[]): string[] {
  const sums = new Map<string, StockChange>()
  for (const change of changes) {
    const { onHandDelta = 0, reservedDelta = 0 } = sums.get(formatLevelKey(change)) ?? {}
    sums.set(formatLevelKey(change), {
      ...change,
      onHandDelta: onHandDelta + change.onHandDelta,
      reservedDelta: reservedDelta + change.reservedDelta,
    })
  }
  return collectSkuIds(
    [...sums.values()].filter(({ onHandDelta, reservedDelta }) => onHandDelta !== 0 || reservedDelta !== 0),
  )
}
