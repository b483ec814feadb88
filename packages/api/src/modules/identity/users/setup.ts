import type { Queryable } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../../platform/errors/api-error.ts'
import { publicMutationProcedure, publicProcedure } from '../../../platform/procedure.ts'
import { deriveKey, hashToken } from '../../../platform/secrets.ts'
import { text } from '../../../platform/values/text.ts'
import { identityErrors } from '../errors.ts'
import { firstOwner, user } from '../schemas/users.ts'
import { lockUsers } from './owners.ts'
import { createUser } from './users.ts'

export const status = publicProcedure
  .input(z.strictObject({ token: text(200).optional() }).optional())
  .output(z.object({ needsOwner: z.boolean(), tokenValid: z.boolean() }))
  .query(async ({ ctx, input }) => {
    const token = await getSetupToken(ctx.db, ctx.secret)
    return { needsOwner: token !== null, tokenValid: isSameToken(token, input?.token) }
  })

export const createOwner = publicMutationProcedure
  .input(firstOwner)
  .output(user)
  .mutation(async ({ ctx: { db, secret }, input: { token, ...owner } }) => {
    await lockUsers(db)
    const expected = await getSetupToken(db, secret)
    if (!isSameToken(expected, token)) throw createError(identityErrors.SETUP_LINK_INVALID, expected === null)
    return createUser(db, { ...owner, role: 'owner' })
  })

/** The token of the setup link, or null once there is an owner. Every process derives the same one. */
export async function getSetupToken(db: Queryable, secret: string): Promise<string | null> {
  const owners = await db.user.count({ where: { role: 'owner' } })
  return owners > 0 ? null : deriveKey(secret, 'setup').toString('base64url')
}

/** Hashes are compared, so the time taken tells nothing about the token. */
function isSameToken(expected: string | null, given: string | undefined): boolean {
  return expected !== null && given !== undefined && hashToken(expected) === hashToken(given)
}
