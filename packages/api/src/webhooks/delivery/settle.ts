import type { Database, Prisma } from '@waybill/db'
import type { WebhookAttempt } from '../schemas.ts'
import type { Claimed } from './claim.ts'
import { retryDelay, SWITCH_OFF_AFTER_MS } from './schedule.ts'

const ATTEMPTS_KEPT = 50
const GONE = 410

/** Records an attempt, and decides what becomes of the delivery and its endpoint. */
export async function settle(database: Database, delivery: Claimed, attempt: WebhookAttempt): Promise<void> {
  const { id, lease, failures } = delivery
  const { error } = attempt
  const neverSent = error === 'WITHHELD' || error === 'ERASED'
  if (!neverSent) await judgeEndpoint(database, delivery, attempt)

  const delay = error === null || neverSent || attempt.status === GONE ? null : retryDelay(failures + 1)
  const status = error === null ? 'SUCCEEDED' : delay === null ? 'FAILED' : 'PENDING'
  // A delivery that was resent or taken over meanwhile has another lease. The attempt is then only logged.
  await database.$executeRaw`
    UPDATE webhook_deliveries SET
      attempts = CASE WHEN jsonb_array_length(attempts) < ${ATTEMPTS_KEPT} THEN attempts ELSE attempts - 0 END
        || ${JSON.stringify([attempt])}::jsonb,
      status = CASE WHEN lease = ${lease} THEN ${status}::delivery_status ELSE status END,
      failures = CASE WHEN lease = ${lease} THEN failures + ${error === null ? 0 : 1} ELSE failures END,
      next_attempt_at = CASE WHEN lease = ${lease} THEN now() + ${delay}::int * interval '1 millisecond'
        ELSE next_attempt_at END,
      lease = nullif(lease, ${lease})
    WHERE id = ${id}`
}

async function judgeEndpoint(
  database: Database,
  { endpoint: { id, url, failingSince } }: Claimed,
  { error, status }: WebhookAttempt,
): Promise<void> {
  // What an old URL answered says nothing of a new one.
  const change = async (
    where: Prisma.WebhookEndpointWhereInput,
    data: Prisma.WebhookEndpointUpdateManyMutationInput,
  ): Promise<void> =>
    void (await database.webhookEndpoint.updateMany({
      where: { id, url, disabledReason: null, ...where },
      data,
    }))
  const switchOff = { version: { increment: 1 } }
  const longAgo = new Date(Date.now() - SWITCH_OFF_AFTER_MS)

  if (error === null) {
    if (failingSince) await change({}, { failingSince: null })
  } else if (status === GONE) {
    await change({}, { ...switchOff, disabledReason: 'GONE' })
  } else if (!failingSince) {
    await change({ failingSince: null }, { failingSince: new Date() })
  } else if (failingSince < longAgo) {
    await change({ failingSince: { lt: longAgo } }, { ...switchOff, disabledReason: 'FAILING' })
  }
}
