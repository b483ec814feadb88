import {
  CLOCK_TIME,
  defineQuery,
  type MovementKind,
  type Params,
  selectRows,
  STATEMENT_TIME,
  toJsonb,
} from '@waybill/db'
import type { Allocation } from '@waybill/domain'
import type { Actor } from '../../platform/auth/schemas.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { emit } from '../../platform/events.ts'
import { createId } from '../../platform/ids.ts'
import type { WithStockLock } from '../../platform/stock-lock.ts'
import { inventoryErrors } from './errors.ts'
import { stockChanged } from './events.ts'
import { MAX_ON_HAND } from './schemas/stock.ts'

/** Names a stock level: one SKU in one warehouse. */
export interface LevelKey {
  skuId: string
  warehouse: string
}

export interface Level extends LevelKey {
  onHand: number
  reserved: number
  version: number
}

export interface NewMovement extends LevelKey {
  kind: MovementKind
  quantity: number
  reason?: string | null
  orderId?: string
}

export const LEVEL_KEY_COLUMN_TYPES = { skuId: 'text', warehouse: 'text' }

/** Warehouse codes hold no space, so no two levels have the same text. */
export function formatLevelKey({ skuId, warehouse }: LevelKey): string {
  return `${warehouse} ${skuId}`
}

const insertMissingLevels = defineQuery((qb, { keys }: Params<{ keys: readonly LevelKey[] }>) =>
  qb
    .insertInto('stockLevels')
    .columns(['skuId', 'warehouseCode', 'version'])
    .expression(
      qb
        .selectFrom(selectRows(keys, LEVEL_KEY_COLUMN_TYPES).as('k'))
        .select((eb) => ['skuId', 'warehouse', eb.lit(0).as('version')]),
    )
    .onConflict((conflict) => conflict.doNothing()),
)

const selectLevels = defineQuery((qb, { keys }: Params<{ keys: readonly LevelKey[] }>) =>
  qb
    .selectFrom(selectRows(keys, LEVEL_KEY_COLUMN_TYPES).as('k'))
    .innerJoin('stockLevels as l', (join) =>
      join.onRef('l.skuId', '=', 'k.skuId').onRef('l.warehouseCode', '=', 'k.warehouse'),
    )
    .select(['k.skuId', 'k.warehouse', 'onHand', 'reserved', 'version']),
)

/** Each entry with its stock level. A level that does not exist yet is created, empty. */
export async function findOrCreateLevels<Entry extends LevelKey>(
  { db }: WithStockLock<'exclusive'>,
  entries: readonly Entry[],
): Promise<{ entry: Entry; level: Level }[]> {
  insertMissingLevels.send(db, { keys: entries })
  const rows = await selectLevels(db, { keys: entries })
  const levels = new Map(rows.map((level) => [formatLevelKey(level), level]))
  return entries.map((entry) => ({ entry, level: levels.get(formatLevelKey(entry)) as Level }))
}

const MOVEMENT_COLUMN_TYPES = {
  ...LEVEL_KEY_COLUMN_TYPES,
  id: 'text',
  index: 'int',
  kind: 'movement_kind',
  quantity: 'int',
  reason: 'text',
  orderId: 'text',
}

const insertMovements = defineQuery(
  (
    qb,
    p: Params<{
      rows: (NewMovement & { id: string; index: number })[]
      actor: Actor
      requestId: string | null
    }>,
  ) =>
    qb
      .with('entries', (q) => q.selectFrom(selectRows(p.rows, MOVEMENT_COLUMN_TYPES).as('e')).selectAll())
      .with('sums', (q) =>
        q
          .selectFrom('entries')
          .select(({ fn }) => ['skuId', 'warehouse', fn.sum<number>('quantity').as('quantity')])
          .groupBy(['skuId', 'warehouse']),
      )
      .with('changed', (q) =>
        q
          .updateTable('stockLevels as l')
          .from('sums as s')
          .set((eb) => ({
            onHand: eb('l.onHand', '+', eb.ref('s.quantity')),
            version: eb('l.version', '+', 1),
            updatedAt: CLOCK_TIME,
          }))
          .whereRef('l.skuId', '=', 's.skuId')
          .whereRef('l.warehouseCode', '=', 's.warehouse')
          .returning((eb) => [
            's.skuId',
            's.warehouse',
            eb('l.onHand', '-', eb.ref('s.quantity')).as('before'),
          ]),
      )
      .insertInto('stockMovements')
      .columns([
        'id',
        'skuId',
        'warehouseCode',
        'kind',
        'quantity',
        'reason',
        'orderId',
        'onHandAfter',
        'actor',
        'requestId',
        'createdAt',
      ])
      .expression((q) =>
        q
          .selectFrom('entries as e')
          .leftJoin('changed as c', (join) =>
            join.onRef('c.skuId', '=', 'e.skuId').onRef('c.warehouse', '=', 'e.warehouse'),
          )
          .select(['e.id', 'e.skuId', 'e.warehouse', 'e.kind', 'e.quantity', 'e.reason', 'e.orderId'])
          .select((eb) => {
            const runningSum = eb.fn
              .sum<number>('e.quantity')
              .over((over) => over.partitionBy(['e.skuId', 'e.warehouse']).orderBy('e.index'))
            return eb('c.before', '+', runningSum).as('onHandAfter')
          })
          .select([
            toJsonb(p.actor).as('actor'),
            p.requestId.as('requestId'),
            STATEMENT_TIME.as('createdAt'),
          ]),
      ),
)

/** The only way `onHand` changes: together with its ledger entries, in one statement. Returns their IDs. */
export async function recordMovements(
  uow: WithStockLock,
  movements: readonly NewMovement[],
): Promise<string[]> {
  if (movements.length === 0) return []
  const { db, actor, requestId } = uow
  const rows = movements.map((movement, index) => ({ ...movement, index, id: createId('mov') }))
  const changes = movements.map(({ skuId, warehouse, quantity }) => ({
    skuId,
    warehouse,
    onHandDelta: quantity,
    reservedDelta: 0,
  }))
  await Promise.all([insertMovements(db, { rows, actor, requestId }), emit(uow, stockChanged, changes)])
  return rows.map(({ id }) => id)
}

/** Takes units that have shipped out of stock. Their reservations must have been released. */
export async function recordShipment(uow: WithStockLock, shipped: readonly Allocation[]): Promise<void> {
  await recordMovements(
    uow,
    shipped.map((each) => ({ ...each, kind: 'SHIPMENT', quantity: -each.quantity })),
  )
}

/** Like `recordMovements`, but rejects a movement that takes out more than is available or exceeds the limit. */
export async function recordCheckedMovements(
  uow: WithStockLock<'exclusive'>,
  movements: readonly NewMovement[],
): Promise<string[]> {
  for (const { entry, level } of await findOrCreateLevels(uow, movements)) {
    requireWithinLimits(level, entry.quantity)
    level.onHand += entry.quantity
  }
  return recordMovements(uow, movements)
}

function requireWithinLimits({ skuId, onHand, reserved }: Level, quantity: number): void {
  const after = onHand + quantity
  const available = onHand - reserved
  if (after > MAX_ON_HAND) throw createError(inventoryErrors.STOCK_TOO_LARGE, skuId).at(['quantity'])
  if (after < 0) {
    throw createError(inventoryErrors.STOCK_NOT_ENOUGH, {
      skuId,
      available,
      needed: -quantity,
      by: 'movement',
    }).at(['quantity'])
  }
  if (after < reserved)
    throw createError(inventoryErrors.STOCK_LOCKED, { skuId, available, reserved }).at(['quantity'])
}

/** Brings an order's units back into stock, for the lines that name a warehouse. */
export async function restockLines(
  uow: WithStockLock<'exclusive'>,
  kind: 'VOID' | 'RETURN',
  orderId: string,
  lines: readonly { skuId: string | null; warehouse: string | null; quantity: number }[],
): Promise<void> {
  await recordCheckedMovements(
    uow,
    lines.flatMap(({ skuId, warehouse, quantity }) =>
      skuId === null || warehouse === null ? [] : [{ skuId, warehouse, quantity, kind, orderId }],
    ),
  )
}
