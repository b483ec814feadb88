import { query, type Transaction } from '@waybill/db'
import type { RequestLog } from './schemas.ts'

export const DAYS_KEPT = 30

export interface LogEntry extends RequestLog {
  callerId: string | null
  channel: string | null
}

/** In one statement, and safe to repeat. */
export async function storeLogEntries(tx: Transaction, entries: readonly LogEntry[]): Promise<void> {
  await query(tx)`
    INSERT INTO request_logs (
      id, request_id, caller_id, caller, channel, address, door, method, path, procedure, status, duration_ms,
      error, input, output, created_at)
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(entries)}::jsonb) AS e(
      id text, "requestId" text, "callerId" text, caller jsonb, channel text, address text, door text, method text,
      path text, procedure text, status int, "durationMs" float8, error jsonb, input jsonb, output jsonb,
      "createdAt" timestamptz)
    ON CONFLICT DO NOTHING`
}

const CLEARED_AT_ONCE = 20_000

/** In parts, so that no statement runs long after a busy day. */
export async function clearOldRequestLogs(tx: Transaction): Promise<void> {
  for (let cleared = CLEARED_AT_ONCE; cleared === CLEARED_AT_ONCE;) {
    cleared = await tx.$executeRaw`
      DELETE FROM request_logs WHERE id IN (
        SELECT id FROM request_logs WHERE created_at < now() - make_interval(days => ${DAYS_KEPT})
        LIMIT ${CLEARED_AT_ONCE})`
  }
}
