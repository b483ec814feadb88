import { defineQuery, type Transaction, type User as UserRow } from '@waybill/db'
import { hashPassword } from 'better-auth/crypto'
import { sql } from 'kysely'
import { z } from 'zod'
import { ROLES } from '../../../platform/auth/schemas.ts'
import { createError } from '../../../platform/errors/api-error.ts'
import { createId } from '../../../platform/ids.ts'
import { mutationProcedure, queryProcedure } from '../../../platform/procedure.ts'
import { email, pathId } from '../../../platform/values/text.ts'
import { identityErrors } from '../errors.ts'
import { newUser, password, user, type User } from '../schemas/users.ts'
import { resetSignInAttempts } from './sign-in-attempts.ts'

/** better-auth's name for an account that signs in by password. */
const PASSWORD_PROVIDER = 'credential'

export const create = mutationProcedure('owner')
  .input(newUser)
  .output(user)
  .mutation(({ ctx, input }) => createUser(ctx.db, input))

export const resetPassword = mutationProcedure('owner')
  .input(z.strictObject({ email, password }))
  .output(user)
  .mutation(async ({ ctx: { db }, input }) => {
    const found = await db.user.findUnique({ where: { email: input.email.toLowerCase() } })
    if (!found) throw createError(identityErrors.USER_NOT_FOUND, input.email)
    await db.account.updateMany({
      where: { userId: found.id, providerId: PASSWORD_PROVIDER },
      data: { password: await hashPassword(input.password) },
    })
    // Whoever knew the old password is signed out.
    await db.session.deleteMany({ where: { userId: found.id } })
    await resetSignInAttempts(db, found.email)
    return presentUser(found)
  })

export const list = queryProcedure('owner')
  .output(z.array(user))
  .query(async ({ ctx }) => (await ctx.db.user.findMany({ orderBy: { id: 'asc' } })).map(presentUser))

export const changeRole = mutationProcedure('owner')
  .input(z.strictObject({ id: pathId, role: z.enum(ROLES) }))
  .output(user)
  .mutation(({ ctx: { db }, input: { id, role } }) =>
    withLastOwnerCheck(db, async () => {
      const [changed] = await db.user.updateManyAndReturn({ where: { id }, data: { role } })
      if (!changed) throw createError(identityErrors.USER_NOT_FOUND, id)
      return presentUser(changed)
    }),
  )

/** Their sessions go with them. What they did stays on record, under the name that they had. */
export const remove = mutationProcedure('owner')
  .input(z.strictObject({ id: pathId }))
  .output(z.void())
  .mutation(async ({ ctx: { db }, input }) => {
    await withLastOwnerCheck(db, () => db.user.deleteMany({ where: input }))
  })

const lockUsersTable = defineQuery(() => sql`LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE`)

/** Serializes changes of ownership, so that two at once cannot leave no owner or create two first ones. */
export async function lockUsers(db: Transaction): Promise<void> {
  await lockUsersTable(db)
}

async function withLastOwnerCheck<Result>(db: Transaction, change: () => Promise<Result>): Promise<Result> {
  await lockUsers(db)
  const result = await change()
  if ((await db.user.count({ where: { role: 'owner' } })) === 0) throw createError(identityErrors.LAST_OWNER)
  return result
}

export async function createUser(db: Transaction, input: z.output<typeof newUser>): Promise<User> {
  const id = createId('usr')
  // better-auth looks addresses up in lower case.
  const data = { id, name: input.name, email: input.email.toLowerCase(), role: input.role }
  const [created] = await db.user.createManyAndReturn({ data, skipDuplicates: true })
  if (!created) throw createError(identityErrors.USER_ALREADY_EXISTS, input.email).at(['email'])
  await db.account.create({
    data: {
      id: createId('acc'),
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
