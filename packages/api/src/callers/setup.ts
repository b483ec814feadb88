import type { Transaction } from '@waybill/db'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { openProcedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { text } from '../values/text.ts'
import { firstOwner, user } from './schemas.ts'
import { deriveKey, hashToken } from './secrets.ts'
import { createUser, lockUsers } from './users.ts'

const status = openProcedure
  .input(z.strictObject({ token: text(200).optional() }).optional())
  .output(z.object({ needsOwner: z.boolean(), tokenValid: z.boolean() }))
  .query(async ({ ctx, input }) => {
    const token = await setupToken(ctx.tx, ctx.secret)
    return { needsOwner: token !== null, tokenValid: matches(token, input?.token) }
  })

const createOwner = openProcedure
  .input(firstOwner)
  .output(user)
  .mutation(async ({ ctx: { tx, secret }, input: { token, ...owner } }) => {
    await lockUsers(tx)
    const expected = await setupToken(tx, secret)
    if (!matches(expected, token)) throw refusal('SETUP_LINK_INVALID', expected === null)
    return createUser(tx, { ...owner, role: 'owner' })
  })

export const setupRouter = router({ status, createOwner })

/** The token of the set-up link, or null once there is an owner. Every process derives the same one. */
export async function setupToken(tx: Transaction, secret: string): Promise<string | null> {
  const owners = await tx.user.count({ where: { role: 'owner' } })
  return owners > 0 ? null : deriveKey(secret, 'setup').toString('base64url')
}

/** Hashes are compared, so the time taken tells nothing about the token. */
function matches(expected: string | null, given: string | undefined): boolean {
  return expected !== null && given !== undefined && hashToken(expected) === hashToken(given)
}
