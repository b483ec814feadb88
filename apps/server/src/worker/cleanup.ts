import {
  clearExpiredCarrierData,
  clearExpiredIdempotencyKeys,
  clearExpiredNonces,
  clearExpiredSessions,
  clearOldDeliveries,
  clearOldRequestLogs,
  clearOldTaskFiles,
  clearSignInAttempts,
} from '@waybill/api'
import type { Database } from '@waybill/db'

/**
 * Hourly. `fill` makes up for a missed run, so an installation that is often off is cleaned up too. The job is named
 * `tidy` in existing queues and in the metrics.
 */
export const CRONTAB = '17 * * * * tidy ?fill=1h&jobKey=tidy'

const CLEANUP_STEPS = [
  clearExpiredIdempotencyKeys,
  clearExpiredNonces,
  clearExpiredSessions,
  clearSignInAttempts,
  clearOldTaskFiles,
  clearOldRequestLogs,
  clearOldDeliveries,
  clearExpiredCarrierData,
]

export async function deleteExpiredData(database: Database, stopping: AbortSignal): Promise<void> {
  for (const step of CLEANUP_STEPS) if (!stopping.aborted) await step(database)
}
