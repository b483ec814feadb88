import {
  clearExpiredKeys,
  clearExpiredNonces,
  clearExpiredSessions,
  clearOldDeliveries,
  clearOldRequestLogs,
  clearOldTaskFiles,
  clearSignInAttempts,
} from '@waybill/api'
import type { Database } from '@waybill/db'

/** Hourly. `fill` makes up for a missed hour, so an installation that runs only now and then is tidied too. */
export const CRONTAB = '17 * * * * tidy ?fill=1h&jobKey=tidy'

const CHORES = [
  clearExpiredKeys,
  clearExpiredNonces,
  clearExpiredSessions,
  clearSignInAttempts,
  clearOldTaskFiles,
  clearOldRequestLogs,
  clearOldDeliveries,
]

export async function tidy(database: Database, stopping: AbortSignal): Promise<void> {
  for (const chore of CHORES) if (!stopping.aborted) await chore(database)
}
