import { setTimeout as sleep } from 'node:timers/promises'
import { post, query, type Transaction } from '@waybill/db'
import type { IdempotencyStore } from '@waybill/trpc-rest/idempotency'
import { type Caller, hasScope } from '../callers/caller.ts'
import { seal, unseal } from '../callers/secrets.ts'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'

/** Stands where an answer was. No JSON text and no sealed one starts like this. */
const ERASED = '!erased '
const KEPT_MS = 24 * 60 * 60 * 1000
const WAIT_MS = 2000
const POLL_MS = 20

/**
 * Keys are stored in the transaction of the change that they guard, so both commit or neither does.
 * `sealWith` is the secret to seal the answer with, when it holds one of its own.
 */
export function keysOf(tx: Transaction, caller: Caller, sealWith: string | undefined): IdempotencyStore {
  const { id: callerId, scopes, channel } = caller
  let claimed = ''
  return {
    async claim(key, fingerprint) {
      const first = await lockKey(tx, callerId, key)
      if (first === 'taken') return { state: 'running' }
      claimed = fingerprint
      if (!first || first.createdAt < expiry()) return { state: 'new' }
      // Another procedure's answer may be stored another way, and is not needed to refuse this call.
      const stored = first.fingerprint === fingerprint ? first.answer : null
      if (stored?.startsWith(ERASED)) throw refusal('ORDER_ERASED', stored.slice(ERASED.length))
      if (stored !== null && first.rights) requireRights(caller, first.rights)
      const json = stored !== null && sealWith ? await unseal(sealWith, stored) : stored
      const output: unknown = json === null ? undefined : JSON.parse(json)
      return { state: 'done', fingerprint: first.fingerprint, output }
    },

    async save(key, output) {
      const json = output === undefined ? null : JSON.stringify(output)
      const answer = json !== null && sealWith ? await seal(sealWith, json) : json
      post(tx)`
        INSERT INTO idempotency_keys (caller_id, key, fingerprint, answer, rights)
        VALUES (${callerId}, ${key}, ${claimed}, ${answer}, ${JSON.stringify({ scopes, channel })}::jsonb)
        ON CONFLICT (caller_id, key)
        DO UPDATE SET fingerprint = excluded.fingerprint, answer = excluded.answer, rights = excluded.rights,
          created_at = now()`
    },
  }
}

type Rights = Pick<Caller, 'scopes' | 'channel'>

/** A narrower token, or a client whose settings have changed, must not see through a replay what it cannot read. */
function requireRights(caller: Caller, first: Rights): void {
  const lostPii = hasScope({ ...caller, ...first }, 'pii:read') && !hasScope(caller, 'pii:read')
  if (!lostPii && (!caller.channel || caller.channel === first.channel)) return
  throw refusal(
    'FORBIDDEN',
    phrase(
      'This request was carried out, for credentials that may see more than these. Its answer is not repeated.',
      '此请求已由权限更大的凭据执行完毕，其响应不再重复返回。',
    ),
  )
}

interface FirstUse {
  fingerprint: string
  answer: string | null
  rights: Rights | null
  createdAt: Date
}

/** The lock ends with its transaction, so a crash never leaves a key taken. */
async function lockKey(
  tx: Transaction,
  callerId: string,
  key: string,
): Promise<FirstUse | 'taken' | undefined> {
  const deadline = Date.now() + WAIT_MS
  do {
    // Two statements, since the second has to see whatever was committed before the lock was won.
    const [[won], [first]] = await Promise.all([
      query(tx)`SELECT WHERE pg_try_advisory_xact_lock(hashtextextended(${`${callerId} ${key}`}, 0))`,
      query<FirstUse>(tx)`
        SELECT fingerprint, answer, rights, created_at AS "createdAt"
        FROM idempotency_keys WHERE caller_id = ${callerId} AND key = ${key}`,
    ])
    if (won) return first
    await sleep(POLL_MS)
  } while (Date.now() < deadline)
  return 'taken'
}

function expiry(): Date {
  return new Date(Date.now() - KEPT_MS)
}

/** The keys stay, so that a late retry gets a 410 rather than make the order again. */
export async function forgetAnswersAbout(tx: Transaction, orderId: string): Promise<void> {
  await tx.$executeRaw`UPDATE idempotency_keys SET answer = ${ERASED + orderId} WHERE strpos(answer, ${orderId}) > 0`
}

export async function clearExpiredKeys(tx: Transaction): Promise<void> {
  await tx.idempotencyKey.deleteMany({ where: { createdAt: { lt: expiry() } } })
}
