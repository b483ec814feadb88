// A carrier's health is in the database, so that a pause applies to all workers.
import { addMilliseconds, type Database, defineQuery, NOW, type Params } from '@waybill/db'
import type { Carrier } from './carriers/carrier.ts'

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
