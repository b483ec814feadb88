import type { Database } from '@waybill/db'
import { SYSTEM_ORIGIN, withTransaction } from '../../../platform/unit-of-work.ts'
import { DAY } from './schedule.ts'
import { deleteCarrierEvents, FINAL_STATUSES } from './store.ts'

/** DHL's terms allow its data to be kept for 30 days after delivery. */
const RETENTION_MS = 30 * DAY
const BATCH_SIZE = 500

/** For a parcel that never arrives, the time counts from the carrier's last response about it. */
export async function clearExpiredCarrierData(database: Database): Promise<void> {
  const cutoff = new Date(Date.now() - RETENTION_MS)
  let expired
  do {
    expired = await database.shipment.findMany({
      where: {
        trackingSource: { not: null },
        OR: [
          { trackingStatus: { in: FINAL_STATUSES }, events: { none: { occurredAt: { gt: cutoff } } } },
          { checkedAt: { lte: cutoff } },
        ],
      },
      select: { id: true },
      take: BATCH_SIZE,
    })
    // A transaction each, since each locks its order.
    for (const { id } of expired)
      await withTransaction(database, SYSTEM_ORIGIN, (uow) => deleteCarrierEvents(uow, id))
  } while (expired.length === BATCH_SIZE)
}
