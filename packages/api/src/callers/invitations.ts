import { randomBytes } from 'node:crypto'
import type { Invitation, Transaction } from '@waybill/db'
import { z } from 'zod'
import { invalid, refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { phrase } from '../language.ts'
import { openProcedure, procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import { invitation, invitedUser, newInvitation, user } from './schemas.ts'
import { hashToken } from './secrets.ts'
import { createUser } from './users.ts'

const VALID_MS = 7 * 24 * 60 * 60 * 1000

const create = procedure('owner')
  .meta({ secretAnswer: true })
  .input(newInvitation)
  .output(
    invitation.extend({ token: z.string().describe('Shown once, for the link; only its hash is stored.') }),
  )
  .mutation(async ({ ctx: { tx }, input }) => {
    const email = input.email?.toLowerCase()
    if (email && (await tx.user.findUnique({ where: { email } })))
      throw refusal('USER_ALREADY_EXISTS', email).at(['email'])
    const token = randomBytes(32).toString('base64url')
    const row = await tx.invitation.create({
      data: {
        id: newId('inv'),
        role: input.role,
        email,
        tokenHash: hashToken(token),
        expiresAt: new Date(Date.now() + VALID_MS),
      },
    })
    return { ...present(row), token }
  })

const list = procedure('owner')
  .output(z.array(invitation))
  .query(async ({ ctx }) =>
    (
      await ctx.tx.invitation.findMany({ where: { expiresAt: { gt: new Date() } }, orderBy: { id: 'desc' } })
    ).map(present),
  )

const withdraw = procedure('owner')
  .input(z.strictObject({ id: reference }))
  .output(z.void())
  .mutation(async ({ ctx, input }) => {
    await ctx.tx.invitation.deleteMany({ where: input })
  })

const inspect = openProcedure
  .input(invitedUser.pick({ token: true }))
  .output(invitation)
  .query(async ({ ctx, input }) => present(await findValid(ctx.tx, input.token)))

const accept = openProcedure
  .input(invitedUser)
  .output(user)
  .mutation(async ({ ctx: { tx }, input: { token, ...person } }) => {
    const { id, role, email } = await findValid(tx, token)
    if (email && email !== person.email.toLowerCase()) {
      throw invalid({
        path: ['email'],
        detail: phrase(`The invitation is for ${email}.`, `此邀请仅限 ${email} 使用。`),
      })
    }
    // Of two who use the link at once, one deletes it.
    if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) throw refusal('INVITATION_INVALID')
    return createUser(tx, { ...person, role })
  })

export const invitationsRouter = router({ create, list, withdraw, inspect, accept })

async function findValid(tx: Transaction, token: string): Promise<Invitation> {
  const row = await tx.invitation.findUnique({
    where: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } },
  })
  if (!row) throw refusal('INVITATION_INVALID')
  return row
}

function present({ id, role, email, expiresAt }: Invitation): z.infer<typeof invitation> {
  return { id, role, email, expiresAt: expiresAt.toISOString() }
}
