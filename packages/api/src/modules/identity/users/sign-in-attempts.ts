import { addMilliseconds, defineQuery, NOW, type Params, type Queryable } from '@waybill/db'
import { hashToken } from '../../../platform/secrets.ts'

const WINDOW_SECONDS = 15 * 60

/** The low limit is for one address, so that an attacker cannot easily lock the account's owner out. */
const MAX_ATTEMPTS = { fromOneAddress: 10, fromAll: 100 }

/** Hashed, because people do type their password into the wrong field. */
const toAccountKey = (email: string): string => hashToken(email.toLowerCase())

/** Counts a sign-in attempt before its password is checked. Returns the seconds to wait, or 0 to go ahead. */
export async function countSignInAttempt(db: Queryable, email: string, address: string): Promise<number> {
  const account = toAccountKey(email)
  return (
    (await count(db, `${account} ${address}`, MAX_ATTEMPTS.fromOneAddress)) ||
    count(db, account, MAX_ATTEMPTS.fromAll)
  )
}

const WINDOW_END = addMilliseconds(NOW, WINDOW_SECONDS * 1000)

const incrementAttempts = defineQuery((qb, { key }: Params<{ key: string }>) =>
  qb
    .insertInto('signInAttempts')
    .values({ key, count: 1, expiresAt: WINDOW_END })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet((eb) => {
        const whenOpen = eb.case().when('signInAttempts.expiresAt', '>', NOW)
        return {
          count: whenOpen
            .then(eb('signInAttempts.count', '+', 1))
            .else(1)
            .end(),
          expiresAt: whenOpen.then(eb.ref('signInAttempts.expiresAt')).else(WINDOW_END).end(),
        }
      }),
    )
    .returning(['count', 'expiresAt', NOW.as('now')]),
)

async function count(db: Queryable, key: string, max: number): Promise<number> {
  const [row] = await incrementAttempts(db, { key })
  return row && row.count > max ? Math.ceil((row.expiresAt.getTime() - row.now.getTime()) / 1000) : 0
}

export async function resetSignInAttempts(db: Queryable, email: string): Promise<void> {
  await db.signInAttempt.deleteMany({ where: { key: { startsWith: toAccountKey(email) } } })
}

export async function clearSignInAttempts(db: Queryable): Promise<void> {
  await db.signInAttempt.deleteMany({ where: { expiresAt: { lt: new Date() } } })
}
