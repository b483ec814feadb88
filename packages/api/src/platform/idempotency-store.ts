import { setTimeout as sleep } from 'node:timers/promises'
import {
  definePreparedQuery,
  defineQuery,
  NOW,
  type Params,
  type Queryable,
  type RowOf,
  toJsonb,
  type Transaction,
} from '@waybill/db'
import { msg } from '@waybill/i18n'
import type { IdempotencyStore } from '@waybill/trpc-rest/idempotency'
import { sql } from 'kysely'
import { type Caller, hasScope } from './auth/caller.ts'
import { createError } from './errors/api-error.ts'
import { erasureErrors } from './errors/erasure.ts'
import { generalErrors } from './errors/general.ts'
import { decryptSecret, encryptSecret } from './secrets.ts'

/** Stored in place of an erased response, followed by the order's ID. Neither JSON nor a JWE starts like this. */
const ERASED = '!erased '

const RETENTION_MS = 24 * 60 * 60 * 1000
const WAIT_MS = 2000
const POLL_MS = 20

type Permissions = Pick<Caller, 'scopes' | 'channel'>

interface KeyName {
  callerId: string
  key: string
}

// The lock ends with its transaction, so a crash never leaves a key locked.
const tryLock = definePreparedQuery(
  (_qb, { name }: Params<{ name: string }>) =>
    sql`SELECT WHERE pg_try_advisory_xact_lock(hashtextextended(${name}, 0))`,
)

const selectKey = definePreparedQuery((qb, { callerId, key }: Params<KeyName>) =>
  qb
    .selectFrom('idempotencyKeys')
    // The columns keep their released names.
    .select(['fingerprint', 'answer as response', 'rights as permissions', 'createdAt'])
    .where('callerId', '=', callerId)
    .where('key', '=', key),
)

const upsertKey = definePreparedQuery(
  (qb, p: Params<KeyName & { fingerprint: string; response: string | null; permissions: Permissions }>) =>
    qb
      .insertInto('idempotencyKeys')
      .values({
        callerId: p.callerId,
        key: p.key,
        fingerprint: p.fingerprint,
        answer: p.response,
        rights: toJsonb(p.permissions),
      })
      .onConflict((conflict) =>
        conflict.columns(['callerId', 'key']).doUpdateSet((eb) => ({
          fingerprint: eb.ref('excluded.fingerprint'),
          answer: eb.ref('excluded.answer'),
          rights: eb.ref('excluded.rights'),
          createdAt: NOW,
        })),
      ),
)

/**
 * Keys are stored in the transaction of the change that they guard, so both commit or neither does.
 * `secret` is given when the response holds a secret of its own, and has to be stored encrypted.
 */
export function createIdempotencyStore(
  db: Transaction,
  caller: Caller,
  secret: string | undefined,
): IdempotencyStore {
  const { id: callerId, scopes, channel } = caller
  let claimedFingerprint = ''

  return {
    async claim(key, fingerprint) {
      const first = await lockKey(db, { callerId, key })
      if (first === 'taken') return { state: 'running' }
      claimedFingerprint = fingerprint
      if (!first || first.createdAt < getRetentionCutoff()) return { state: 'new' }
      // Another procedure's response may be stored another way, and is not needed to reject this call.
      const stored = first.fingerprint === fingerprint ? first.response : null
      if (stored?.startsWith(ERASED))
        throw createError(erasureErrors.ORDER_ERASED, stored.slice(ERASED.length))
      if (stored !== null && first.permissions) requirePermissions(caller, first.permissions as Permissions)
      const json = stored !== null && secret ? await decryptSecret(secret, stored) : stored
      const output: unknown = json === null ? undefined : JSON.parse(json)
      return { state: 'done', fingerprint: first.fingerprint, output }
    },
    async save(key, output) {
      const json = output === undefined ? null : JSON.stringify(output)
      const response = json !== null && secret ? await encryptSecret(secret, json) : json
      upsertKey.send(db, {
        callerId,
        key,
        fingerprint: claimedFingerprint,
        response,
        permissions: { scopes, channel },
      })
    },
  }
}

/** A narrower token, or a client whose settings have changed, must not see through a replay what it cannot read. */
function requirePermissions(caller: Caller, first: Permissions): void {
  const lostPii = hasScope({ ...caller, ...first }, 'pii:read') && !hasScope(caller, 'pii:read')
  if (!lostPii && (!caller.channel || caller.channel === first.channel)) return
  throw createError(
    generalErrors.FORBIDDEN,
    msg(
      'This request was carried out, for credentials that may see more than these. Its response is not repeated.',
      '此请求已由权限更大的凭据执行完毕，其响应不再重复返回。',
    ),
  )
}

/** Locks the key and returns its first use, if it had one. `taken` means that another request still has the lock. */
async function lockKey(
  db: Transaction,
  name: KeyName,
): Promise<RowOf<typeof selectKey> | 'taken' | undefined> {
  const deadline = Date.now() + WAIT_MS
  do {
    // Two statements, since the second has to see whatever was committed before the lock was granted.
    const [locks, [first]] = await Promise.all([
      tryLock(db, { name: `${name.callerId} ${name.key}` }),
      selectKey(db, name),
    ])
    if (locks.length > 0) return first
    await sleep(POLL_MS)
  } while (Date.now() < deadline)
  return 'taken'
}

function getRetentionCutoff(): Date {
  return new Date(Date.now() - RETENTION_MS)
}

const replaceResponses = defineQuery((qb, { containing, by }: Params<{ containing: string; by: string }>) =>
  qb
    .updateTable('idempotencyKeys')
    .set({ answer: by })
    .where(({ fn }) => fn<number>('strpos', ['answer', containing]), '>', 0),
)

/**
 * Erases the responses that contain an ID, by default the order's. The keys stay, so that a late retry gets a 410 and
 * does not create the order again.
 */
export async function eraseStoredResponses(
  db: Transaction,
  orderId: string,
  containing = orderId,
): Promise<void> {
  await replaceResponses(db, { containing, by: ERASED + orderId })
}

export async function clearExpiredIdempotencyKeys(db: Queryable): Promise<void> {
  await db.idempotencyKey.deleteMany({ where: { createdAt: { lt: getRetentionCutoff() } } })
}
