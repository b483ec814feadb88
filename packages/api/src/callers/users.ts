import type { Transaction, User as UserRow } from '@waybill/db'
import { hashPassword } from 'better-auth/crypto'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { email, reference } from '../values/text.ts'
import { forgetAttempts } from './attempts.ts'
import { newUser, password, ROLES, type User, user } from './schemas.ts'

/** better-auth's name for an account that signs in by password. */
const PASSWORD_PROVIDER = 'credential'

const create = procedure('owner')
  .input(newUser)
  .output(user)
  .mutation(({ ctx, input }) => createUser(ctx.tx, input))

const resetPassword = procedure('owner')
  .input(z.strictObject({ email, password }))
  .output(user)
  .mutation(async ({ ctx: { tx }, input }) => {
    const found = await tx.user.findUnique({ where: { email: input.email.toLowerCase() } })
    if (!found) throw refusal('USER_NOT_FOUND', input.email)
    await tx.account.updateMany({
      where: { userId: found.id, providerId: PASSWORD_PROVIDER },
      data: { password: await hashPassword(input.password) },
    })
    // Whoever knew the old password is signed out.
    await tx.session.deleteMany({ where: { userId: found.id } })
    await forgetAttempts(tx, found.email)
    return presentUser(found)
  })

const list = procedure('owner')
  .output(z.array(user))
  .query(async ({ ctx }) => (await ctx.tx.user.findMany({ orderBy: { id: 'asc' } })).map(presentUser))

const changeRole = procedure('owner')
  .input(z.strictObject({ id: reference, role: z.enum(ROLES) }))
  .output(user)
  .mutation(({ ctx: { tx }, input: { id, role } }) =>
    keepingAnOwner(tx, async () => {
      const [changed] = await tx.user.updateManyAndReturn({ where: { id }, data: { role } })
      if (!changed) throw refusal('USER_NOT_FOUND', id)
      return presentUser(changed)
    }),
  )

/** Their sessions go with them. What they did stays on record, under the name that they had. */
const remove = procedure('owner')
  .input(z.strictObject({ id: reference }))
  .output(z.void())
  .mutation(async ({ ctx: { tx }, input }) => {
    await keepingAnOwner(tx, () => tx.user.deleteMany({ where: input }))
  })

export const usersRouter = router({ create, list, changeRole, resetPassword, remove })

/** Changes to who is an owner take turns, so that two at once cannot leave none, or make two first ones. */
export async function lockUsers(tx: Transaction): Promise<void> {
  await tx.$executeRaw`LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE`
}

async function keepingAnOwner<Result>(tx: Transaction, change: () => Promise<Result>): Promise<Result> {
  await lockUsers(tx)
  const result = await change()
  if ((await tx.user.count({ where: { role: 'owner' } })) === 0) throw refusal('LAST_OWNER')
  return result
}

export async function createUser(tx: Transaction, input: z.output<typeof newUser>): Promise<User> {
  const id = newId('usr')
  // better-auth looks addresses up in lower case.
  const data = { id, name: input.name, email: input.email.toLowerCase(), role: input.role }
  const [created] = await tx.user.createManyAndReturn({ data, skipDuplicates: true })
  if (!created) throw refusal('USER_ALREADY_EXISTS', input.email).at(['email'])
  await tx.account.create({
    data: {
      id: newId('acc'),
      userId: id,
      accountId: id,
      providerId: PASSWORD_PROVIDER,
      password: await hashPassword(input.password),
    },
  })
  return presentUser(created)
}

function presentUser({ id, name, email, role, createdAt }: UserRow): User {
  return { id, name, email, role, createdAt: createdAt.toISOString() }
}
