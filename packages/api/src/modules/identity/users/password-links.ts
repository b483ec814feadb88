import type { PasswordLink, Queryable, User } from '@waybill/db'
import { z } from 'zod'
import { createError } from '../../../platform/errors/api-error.ts'
import { publicMutationProcedure, publicProcedure } from '../../../platform/procedure.ts'
import { identityErrors } from '../errors.ts'
import { byUserId, chosenPassword, passwordLink, user } from '../schemas/users.ts'
import { generateLinkToken, toValidLinkFilter } from './links.ts'
import { lockUsers, ownerMutationProcedure } from './owners.ts'
import { setPassword } from './passwords.ts'
import { findUser, presentUser } from './users.ts'

const VALID_MS = 24 * 60 * 60 * 1000

/** Replaces the person's earlier link. Their password and sessions keep working until the link is used. */
export const create = ownerMutationProcedure
  .meta({ secretResponse: true })
  .input(byUserId)
  .output(
    passwordLink.extend({ token: z.string().describe('Shown once, for the link; only its hash is stored.') }),
  )
  .mutation(async ({ ctx: { db, uow }, input: { userId } }) => {
    const { email } = await findUser(db, userId)
    const { token, stored } = generateLinkToken(VALID_MS)
    const data = { ...stored, createdBy: uow.actor }
    await db.passwordLink.upsert({ where: { userId }, create: { ...data, userId }, update: data })
    return { email, expiresAt: stored.expiresAt.toISOString(), token }
  })

export const inspect = publicProcedure
  .input(chosenPassword.pick({ token: true }))
  .output(passwordLink)
  .query(async ({ ctx, input }) => {
    const link = await findValidLink(ctx.db, input.token)
    return { email: link.user.email, expiresAt: link.expiresAt.toISOString() }
  })

export const accept = publicMutationProcedure
  .input(chosenPassword)
  .output(user)
  .mutation(async ({ ctx: { db }, input: { token, password } }) => {
    // Only someone with a link may take the lock. By the time they have it, the link may be gone.
    await findValidLink(db, token)
    await lockUsers(db)
    const link = await findValidLink(db, token)
    await setPassword(db, link.user, password)
    return presentUser(link.user)
  })

async function findValidLink(db: Queryable, token: string): Promise<PasswordLink & { user: User }> {
  const link = await db.passwordLink.findUnique({ where: toValidLinkFilter(token), include: { user: true } })
  if (!link) throw createError(identityErrors.PASSWORD_LINK_INVALID)
  return link
}
