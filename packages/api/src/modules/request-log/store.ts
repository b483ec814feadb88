import {
  addMilliseconds,
  definePreparedQuery,
  defineQuery,
  insertRows,
  NOW,
  type Params,
  type Queryable,
} from '@waybill/db'
import type { RequestLog } from './schemas.ts'

export const RETENTION_DAYS = 30

export interface LogEntry extends RequestLog {
  callerId: string | null
  channel: string | null
}

const COLUMNS = [
  'id',
  'requestId',
  'callerId',
  'caller',
  'channel',
  'address',
  'door',
  'method',
  'path',
  'procedure',
  'status',
  'durationMs',
  'error',
  'input',
  'output',
  'createdAt',
] as const

const insertEntries = definePreparedQuery((qb, { entries }: Params<{ entries: readonly LogEntry[] }>) =>
  insertRows(qb, 'requestLogs', COLUMNS, entries).onConflict((conflict) => conflict.doNothing()),
)

/** In one statement, and safe to repeat. */
export async function storeLogEntries(db: Queryable, entries: readonly LogEntry[]): Promise<void> {
  await insertEntries(db, { entries })
}

const DELETE_BATCH_SIZE = 20_000

const deleteOldEntries = defineQuery((qb) =>
  qb
    .deleteFrom('requestLogs')
    .where(
      'id',
      'in',
      qb
        .selectFrom('requestLogs')
        .select('id')
        .where('createdAt', '<', addMilliseconds(NOW, -RETENTION_DAYS * 86_400_000))
        .limit(DELETE_BATCH_SIZE),
    )
    .returning('id'),
)

/** In batches, so that no statement runs long after a busy day. */
export async function clearOldRequestLogs(db: Queryable): Promise<void> {
  while ((await deleteOldEntries(db)).length === DELETE_BATCH_SIZE);
}
