import type { Transaction } from '@waybill/db'
import { hashToken } from './secrets.ts'

const WINDOW_SECONDS = 15 * 60

/** The low limit is for one address, so that a stranger cannot easily lock the account's owner out. */
const MOST = { fromOneAddress: 10, fromAll: 100 }

/** Hashed, because people do type their password into the wrong field. */
const accountKey = (email: string): string => hashToken(email.toLowerCase())

/** Counts a sign-in attempt before its password is checked. Returns the seconds to wait, or 0 to go ahead. */
export async function admitAttempt(tx: Transaction, email: string, address: string): Promise<number> {
  const account = accountKey(email)
  return (await count(tx, `${account} ${address}`, MOST.fromOneAddress)) || count(tx, account, MOST.fromAll)
}

async function count(tx: Transaction, key: string, most: number): Promise<number> {
  const [row] = await tx.$queryRaw<{ count: number; wait: number }[]>`
    INSERT INTO sign_in_attempts AS a (key, count, expires_at)
    VALUES (${key}, 1, now() + ${WINDOW_SECONDS}::int * interval '1 second')
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN a.expires_at > now() THEN a.count + 1 ELSE 1 END,
      expires_at = CASE WHEN a.expires_at > now() THEN a.expires_at ELSE excluded.expires_at END
    RETURNING count, ceil(extract(epoch FROM expires_at - now()))::int AS wait`
  return row && row.count > most ? row.wait : 0
}

export async function forgetAttempts(tx: Transaction, email: string): Promise<void> {
  await tx.signInAttempt.deleteMany({ where: { key: { startsWith: accountKey(email) } } })
}

export async function clearSignInAttempts(tx: Transaction): Promise<void> {
  await tx.signInAttempt.deleteMany({ where: { expiresAt: { lt: new Date() } } })
}
