import type { Invitation, Queryable } from '@waybill/db'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import type { Actor } from '../../../platform/auth/schemas.ts'
import { createError } from '../../../platform/errors/api-error.ts'
import { createValidationError } from '../../../platform/errors/validation.ts'
import { createId } from '../../../platform/ids.ts'
import {
  mutationProcedure,
  publicMutationProcedure,
  publicProcedure,
  queryProcedure,
} from '../../../platform/procedure.ts'
import { pathId } from '../../../platform/values/text.ts'
import { identityErrors } from '../errors.ts'
import { createdBy, invitation, invitedUser, newInvitation, user } from '../schemas/users.ts'
import { generateLinkToken, toValidLinkFilter } from './links.ts'
import { lockUsers, ownerMutationProcedure } from './owners.ts'
import { createUser } from './users.ts'

const VALID_MS = 7 * 24 * 60 * 60 * 1000

export const create = ownerMutationProcedure
  .meta({ secretResponse: true })
  .input(newInvitation)
  .output(
    invitation.extend({ token: z.string().describe('Shown once, for the link; only its hash is stored.') }),
  )
  .mutation(async ({ ctx: { db, uow }, input }) => {
    const email = input.email?.toLowerCase()
    if (email && (await db.user.findUnique({ where: { email } })))
      throw createError(identityErrors.USER_ALREADY_EXISTS, email).at(['email'])
    const { token, stored } = generateLinkToken(VALID_MS)
    const row = await db.invitation.create({
      data: { ...stored, id: createId('inv'), role: input.role, email, createdBy: uow.actor },
    })
    return { ...presentInvitation(row), token }
  })

export const list = queryProcedure('owner')
  .output(z.array(invitation.extend({ createdBy })))
  .query(async ({ ctx: { db } }) => {
    const rows = await db.invitation.findMany({
      where: { expiresAt: { gt: new Date() } },
      orderBy: { id: 'desc' },
    })
    return rows.map((row) => ({ ...presentInvitation(row), createdBy: row.createdBy as Actor | null }))
  })

export const withdraw = mutationProcedure('owner')
  .input(z.strictObject({ id: pathId }))
  .output(z.void())
  .mutation(async ({ ctx, input }) => {
    await ctx.db.invitation.deleteMany({ where: input })
  })

export const inspect = publicProcedure
  .input(invitedUser.pick({ token: true }))
  .output(invitation)
  .query(async ({ ctx, input }) => presentInvitation(await findValidInvitation(ctx.db, input.token)))

export const accept = publicMutationProcedure
  .input(invitedUser)
  .output(user)
  .mutation(async ({ ctx: { db }, input: { token, ...person } }) => {
    const { id, role, email } = await findValidInvitation(db, token)
    if (email && email !== person.email.toLowerCase()) {
      throw createValidationError({
        path: ['email'],
        detail: msg(`The invitation is for ${email}.`, `此邀请仅限 ${email} 使用。`),
      })
    }
    await lockUsers(db)
    // Meanwhile someone else may have used the link, or the owner who made it may have been removed.
    if ((await db.invitation.deleteMany({ where: { id } })).count === 0)
      throw createError(identityErrors.INVITATION_INVALID)
    return createUser(db, { ...person, role })
  })

async function findValidInvitation(db: Queryable, token: string): Promise<Invitation> {
  const row = await db.invitation.findUnique({ where: toValidLinkFilter(token) })
  if (!row) throw createError(identityErrors.INVITATION_INVALID)
  return row
}

function presentInvitation({ id, role, email, expiresAt }: Invitation): z.infer<typeof invitation> {
  return { id, role, email, expiresAt: expiresAt.toISOString() }
}
