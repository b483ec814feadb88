// Decides which shipment the carrier's next call is about. The counts are in the database, so they hold across workers.
import { addMilliseconds, type Database, defineQuery, NOW, type Params, type RowOf } from '@waybill/db'
import { type Expression, type RawBuilder, sql } from 'kysely'
import type { Carrier } from './carriers/carrier.ts'
import { DAY, GIVE_UP_AFTER_MS, MINUTE } from './schedule.ts'

/**
 * The end of each day's quota is kept for the first call about a new shipment. Otherwise a backlog would spend it all
 * just after midnight, before that day's parcels exist.
 */
const SHARE_FOR_NEW_SHIPMENTS = 0.2

/** No other worker takes the shipment meanwhile, yet a crash does not lose it. */
const LEASE_MS = 5 * MINUTE

const TODAY = sql<Date>`(now() at time zone 'UTC')::date`

function countToday(day: Expression<Date | null>, calls: Expression<number>): RawBuilder<number> {
  return sql`(case when ${day} = ${TODAY} then ${calls} else 0 end)`
}

type Limits = Omit<Carrier, 'track'> & { callsForAnyShipment: number }

const claimDueShipment = defineQuery((qb, p: Params<Limits>) =>
  qb
    .with('quota', (q) =>
      q
        .selectFrom('carrierStates')
        .select((eb) => countToday(eb.ref('quotaDay'), eb.ref('callsThatDay')).as('used'))
        .where('carrier', '=', p.code)
        .where('nextCallAt', '<=', NOW)
        .where((eb) => sql`${countToday(eb.ref('quotaDay'), eb.ref('callsThatDay'))} < ${p.callsPerDay}`)
        .forUpdate(),
    )
    .with('due', (q) =>
      q
        .selectFrom('shipments as s')
        .select('s.id')
        .where((eb) => eb.exists(eb.selectFrom('quota').select('used')))
        .where('s.pollAt', '<=', NOW)
        .where('s.createdAt', '>', addMilliseconds(NOW, -GIVE_UP_AFTER_MS))
        .where(({ fn }) => fn<boolean>('starts_with', [fn('upper', ['s.carrier']), p.code]))
        .where((eb) =>
          eb(countToday(eb.ref('s.pollDay'), eb.ref('s.pollsThatDay')), '<', p.callsPerShipmentPerDay),
        )
        .where((eb) =>
          eb.or([
            eb(eb.selectFrom('quota').select('used'), '<', p.callsForAnyShipment),
            eb('s.pollDay', 'is', null).and('s.createdAt', '>', addMilliseconds(NOW, -DAY)),
          ]),
        )
        .orderBy('s.createdAt', 'desc')
        .orderBy('s.id', 'desc')
        .limit(1)
        .forNoKeyUpdate()
        .skipLocked(),
    )
    .with('counted', (q) =>
      q
        .updateTable('carrierStates')
        .from(['quota', 'due'])
        .set((eb) => ({
          nextCallAt: addMilliseconds(NOW, p.msBetweenCalls),
          quotaDay: TODAY,
          callsThatDay: eb('quota.used', '+', 1),
          quotaSpent: eb(eb('quota.used', '+', 1), '>=', p.callsForAnyShipment).$castTo<boolean>(),
        }))
        .where('carrier', '=', p.code)
        .returning('carrier'),
    )
    .updateTable('shipments as s')
    .from(['due', 'orders as o'])
    .set((eb) => ({
      pollAt: addMilliseconds(NOW, LEASE_MS),
      pollDay: TODAY,
      pollsThatDay: eb(countToday(eb.ref('s.pollDay'), eb.ref('s.pollsThatDay')), '+', 1),
    }))
    .whereRef('s.id', '=', 'due.id')
    .whereRef('o.id', '=', 's.orderId')
    .returning(['s.id', 's.trackingNumber', 's.createdAt', 's.pollFailures', 'o.shippingAddress']),
)

export type DueShipment = RowOf<typeof claimDueShipment>

/**
 * Takes the newest shipment that is due, and counts a call about it, if the carrier's limits allow one now. The counts
 * start again at midnight UTC.
 */
export async function claimCall(database: Database, carrier: Carrier): Promise<DueShipment | undefined> {
  await database.carrierState.createMany({
    data: { carrier: carrier.code, nextCallAt: new Date(0) },
    skipDuplicates: true,
  })
  const callsForAnyShipment = carrier.callsPerDay - Math.floor(carrier.callsPerDay * SHARE_FOR_NEW_SHIPMENTS)
  const [due] = await claimDueShipment(database, { ...carrier, callsForAnyShipment })
  return due
}
