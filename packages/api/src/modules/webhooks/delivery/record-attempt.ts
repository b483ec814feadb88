import {
  addMilliseconds,
  type Database,
  defineQuery,
  NOW,
  type Params,
  type Prisma,
  toJsonb,
} from '@waybill/db'
import { sql } from 'kysely'
import type { WebhookAttempt, WebhookDelivery } from '../schemas/webhooks.ts'
import type { LeasedDelivery } from './lease.ts'
import { pauseEndpoint } from './pause.ts'
import { getRetryDelay, DISABLE_AFTER_MS } from './schedule.ts'

const MAX_STORED_ATTEMPTS = 50
const GONE = 410
/** With these, `Retry-After` speaks for the whole receiver and not for one event. */
const OVERLOADED = new Set<number | null>([429, 503])

interface AttemptOutcome extends Pick<LeasedDelivery, 'id' | 'lease'> {
  attempts: [WebhookAttempt]
  status: WebhookDelivery['status']
  newFailures: number
  /** Until the next attempt, in milliseconds. Null for none. */
  delay: number | null
}

const updateDelivery = defineQuery((qb, p: Params<AttemptOutcome>) =>
  qb
    .updateTable('webhookDeliveries')
    .set((eb) => {
      // A delivery that was resent or taken over meanwhile has another lease. The attempt is then only logged.
      const ifLeased = eb.case().when('lease', '=', p.lease)
      return {
        attempts: sql`case when jsonb_array_length(attempts) < ${MAX_STORED_ATTEMPTS} then attempts else attempts - 0 end || ${toJsonb(p.attempts)}`,
        status: ifLeased.then(p.status).else(eb.ref('status')).end(),
        failures: ifLeased
          .then(eb('failures', '+', p.newFailures))
          .else(eb.ref('failures'))
          .end(),
        nextAttemptAt: ifLeased.then(addMilliseconds(NOW, p.delay)).else(eb.ref('nextAttemptAt')).end(),
        lease: eb.fn<string | null>('nullif', ['lease', p.lease]),
      }
    })
    .where('id', '=', p.id),
)

/** Records an attempt, and decides what becomes of the delivery and its endpoint. */
export async function recordAttempt(
  database: Database,
  delivery: LeasedDelivery,
  attempt: WebhookAttempt,
): Promise<void> {
  const { id, lease, failures } = delivery
  const { error, retryAfterSeconds } = attempt
  const neverSent = error === 'WITHHELD' || error === 'ERASED'
  if (!neverSent) await updateEndpointHealth(database, delivery, attempt)
  if (retryAfterSeconds && OVERLOADED.has(attempt.status))
    await pauseEndpoint(database, delivery.endpoint, retryAfterSeconds)

  const delay =
    error === null || neverSent || attempt.status === GONE
      ? null
      : getRetryDelay(failures + 1, retryAfterSeconds)
  const status = error === null ? 'SUCCEEDED' : delay === null ? 'FAILED' : 'PENDING'
  await updateDelivery(database, {
    id,
    lease,
    attempts: [attempt],
    status,
    newFailures: error === null ? 0 : 1,
    delay,
  })
}

async function updateEndpointHealth(
  database: Database,
  { endpoint: { id, url, failingSince } }: LeasedDelivery,
  { error, status }: WebhookAttempt,
): Promise<void> {
  // Matches the URL too: a response from an old URL says nothing about a new one.
  const change = async (
    where: Prisma.WebhookEndpointWhereInput,
    data: Prisma.WebhookEndpointUpdateManyMutationInput,
  ): Promise<void> =>
    void (await database.webhookEndpoint.updateMany({
      where: { id, url, disabledReason: null, ...where },
      data,
    }))
  const nextVersion = { version: { increment: 1 } }
  const cutoff = new Date(Date.now() - DISABLE_AFTER_MS)

  if (error === null) {
    if (failingSince) await change({}, { failingSince: null })
  } else if (status === GONE) {
    await change({}, { ...nextVersion, disabledReason: 'GONE' })
  } else if (!failingSince) {
    await change({ failingSince: null }, { failingSince: new Date() })
  } else if (failingSince < cutoff) {
    await change({ failingSince: { lt: cutoff } }, { ...nextVersion, disabledReason: 'FAILING' })
  }
}
