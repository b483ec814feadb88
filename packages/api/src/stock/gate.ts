// Every transaction that touches stock passes this gate before it locks any row.
//
// Taking an order only takes stock, from rows that it can lock in one fixed order, so any number run side
// by side. Whatever frees or removes stock goes on to release or hold other orders, whose SKUs it cannot know
// beforehand; that runs alone. So there is no deadlock, and no held order misses the stock it waits for.
import { query, type Transaction } from '@waybill/db'

/** For a transaction that only reserves or ships. It must not go on to `enterAlone`. */
export async function enterShared(tx: Transaction): Promise<void> {
  await query(tx)`SELECT pg_advisory_xact_lock_shared(1463897420, 1)`
}

export async function enterAlone(tx: Transaction): Promise<void> {
  await query(tx)`SELECT pg_advisory_xact_lock(1463897420, 1)`
}
