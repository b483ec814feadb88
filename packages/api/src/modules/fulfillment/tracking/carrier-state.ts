// A carrier's rate limit, quota and health are in the database, so that they apply across all workers.
import { addMilliseconds, type Database, defineQuery, NOW, type Params } from '@waybill/db'
import { sql } from 'kysely'
import type { Carrier } from './carriers/carrier.ts'

const TODAY = sql<Date>`current_date`

const countCall = defineQuery((qb, p: Params<Pick<Carrier, 'code' | 'callsPerDay' | 'msBetweenCalls'>>) =>
  qb
    .updateTable('carrierStates')
    .set((eb) => ({
      nextCallAt: addMilliseconds(NOW, p.msBetweenCalls),
      quotaDay: TODAY,
      callsThatDay: eb
        .case()
        .when('quotaDay', '=', TODAY)
        .then(eb('callsThatDay', '+', 1))
        .else(1)
        .end(),
    }))
    .where('carrier', '=', p.code)
    .where('nextCallAt', '<=', NOW)
    .where((eb) => eb('quotaDay', '<', TODAY).or('callsThatDay', '<', p.callsPerDay))
    .returning('carrier'),
)

const markDownIfOverQuota = defineQuery((qb, p: Params<Pick<Carrier, 'code' | 'callsPerDay'>>) =>
  qb
    .updateTable('carrierStates')
    .set({ downSince: NOW })
    .where('carrier', '=', p.code)
    .where('downSince', 'is', null)
    .where('quotaDay', '=', TODAY)
    .where('callsThatDay', '>=', p.callsPerDay),
)

/** Counts a call, if the rate limit and the quota allow one now. The quota resets at midnight UTC. */
export async function claimCall(database: Database, carrier: Carrier): Promise<boolean> {
  await database.carrierState.createMany({
    data: { carrier: carrier.code, nextCallAt: new Date(0) },
    skipDuplicates: true,
  })
  if ((await countCall(database, carrier)).length > 0) return true
  // With the quota used up, what is stored goes stale just as if the carrier were down.
  await markDownIfOverQuota(database, carrier)
  return false
}

const pauseCarrier = defineQuery((qb, { code, pauseMs }: Params<{ code: string; pauseMs: number }>) =>
  qb
    .updateTable('carrierStates')
    .set(({ fn }) => ({
      downSince: fn.coalesce('downSince', NOW),
      nextCallAt: fn<Date>('greatest', ['nextCallAt', addMilliseconds(NOW, pauseMs)]),
    }))
    .where('carrier', '=', code),
)

export async function markDown(database: Database, { code }: Carrier, pauseMs: number): Promise<void> {
  await pauseCarrier(database, { code, pauseMs })
}

export async function markUp(database: Database, { code }: Carrier): Promise<void> {
  await database.carrierState.update({ where: { carrier: code }, data: { downSince: null } })
}
