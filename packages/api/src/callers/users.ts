import type { Transaction, User as UserRow } from '@waybill/db'
import { hashPassword } from 'better-auth/crypto'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { email } from '../values/text.ts'
import { newUser, password, type User, user } from './schemas.ts'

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
    return presentUser(found)
  })

export const usersRouter = router({ create, resetPassword })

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
