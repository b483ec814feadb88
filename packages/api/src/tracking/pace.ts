// A carrier's pace, quota and health are in the database, so that they hold over any number of workers.
import type { Database } from '@waybill/db'
import type { Carrier } from './carriers/carrier.ts'

/** Takes the next call if it is due. The quota starts again at midnight UTC. */
export async function takeTurn(
  database: Database,
  { code, callsPerDay, msBetweenCalls }: Carrier,
): Promise<boolean> {
  await database.carrierState.createMany({
    data: { carrier: code, nextCallAt: new Date(0) },
    skipDuplicates: true,
  })
  const taken = await database.$executeRaw`
    UPDATE carrier_states
    SET next_call_at = now() + ${msBetweenCalls}::float8 * interval '1 millisecond', quota_day = current_date,
      calls_that_day = CASE WHEN quota_day = current_date THEN calls_that_day + 1 ELSE 1 END
    WHERE carrier = ${code} AND next_call_at <= now() AND (quota_day < current_date OR calls_that_day < ${callsPerDay})`
  if (taken > 0) return true
  // With the quota used up, what is stored goes stale just as if the carrier were down.
  await database.$executeRaw`
    UPDATE carrier_states SET down_since = now()
    WHERE carrier = ${code} AND down_since IS NULL AND quota_day = current_date AND calls_that_day >= ${callsPerDay}`
  return false
}

export async function markDown(database: Database, { code }: Carrier, pauseMs: number): Promise<void> {
  await database.$executeRaw`
    UPDATE carrier_states
    SET down_since = coalesce(down_since, now()),
      next_call_at = greatest(next_call_at, now() + ${pauseMs}::float8 * interval '1 millisecond')
    WHERE carrier = ${code}`
}

export async function markUp(database: Database, { code }: Carrier): Promise<void> {
  await database.carrierState.update({ where: { carrier: code }, data: { downSince: null } })
}
