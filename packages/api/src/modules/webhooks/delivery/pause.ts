import type { Queryable } from '@waybill/db'

/** Holds back all of an endpoint's deliveries. A longer pause stays, and one that an old URL asked for is ignored. */
export async function pauseEndpoint(
  db: Queryable,
  { id, url }: { id: string; url: string },
  seconds: number,
): Promise<void> {
  const pausedUntil = new Date(Date.now() + seconds * 1000)
  await db.webhookEndpoint.updateMany({
    where: { id, url, OR: [{ pausedUntil: null }, { pausedUntil: { lt: pausedUntil } }] },
    data: { pausedUntil },
  })
}

/** Whoever asks for a delivery to be sent now knows better than the receiver's last response. */
export async function endPause(db: Queryable, id: string): Promise<void> {
  await db.webhookEndpoint.updateMany({
    where: { id, pausedUntil: { not: null } },
    data: { pausedUntil: null },
  })
}
