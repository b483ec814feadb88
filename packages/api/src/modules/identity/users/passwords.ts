import type { Queryable, Transaction, User } from '@waybill/db'
import { hashPassword } from 'better-auth/crypto'
import { resetSignInAttempts } from './sign-in-attempts.ts'

/** better-auth's name for an account that signs in by password. */
export const PASSWORD_PROVIDER = 'credential'

type Person = Pick<User, 'id' | 'email'>

export async function setPassword(db: Transaction, person: Person, password: string): Promise<void> {
  await db.account.updateMany({
    where: { userId: person.id, providerId: PASSWORD_PROVIDER },
    data: { password: await hashPassword(password) },
  })
  await endEarlierAccess(db, person)
}

/** Follows every change of password: whoever knew the old one is signed out, and no link can undo the change. */
export async function endEarlierAccess(
  db: Queryable,
  { id: userId, email }: Person,
  keptSessionId?: string,
): Promise<void> {
  await db.session.deleteMany({ where: { userId, id: { not: keptSessionId } } })
  await db.passwordLink.deleteMany({ where: { userId } })
  await resetSignInAttempts(db, email)
}
