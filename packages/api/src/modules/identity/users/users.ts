import type { Queryable, Transaction, User as UserRow } from '@waybill/db'
import { hashPassword } from 'better-auth/crypto'
import { z } from 'zod'
import { createError } from '../../../platform/errors/api-error.ts'
import { emit } from '../../../platform/events.ts'
import { createId } from '../../../platform/ids.ts'
import { queryProcedure } from '../../../platform/procedure.ts'
import type { UnitOfWork } from '../../../platform/unit-of-work.ts'
import { email } from '../../../platform/values/text.ts'
import { identityErrors } from '../errors.ts'
import { endpointsRevoked } from '../events.ts'
import { revokeClient } from '../revoke-client.ts'
import {
  newUser,
  password,
  type Revocation,
  roleChange,
  user,
  type User,
  userRemoval,
} from '../schemas/users.ts'
import { withdrawLinks } from './links.ts'
import { ownerMutationProcedure } from './owners.ts'
import { PASSWORD_PROVIDER, setPassword } from './passwords.ts'

export const create = ownerMutationProcedure
  .input(newUser)
  .output(user)
  .mutation(({ ctx, input }) => createUser(ctx.db, input))

export const resetPassword = ownerMutationProcedure
  .input(z.strictObject({ email, password }))
  .output(user)
  .mutation(async ({ ctx: { db }, input }) => {
    const found = await db.user.findUnique({ where: { email: input.email.toLowerCase() } })
    if (!found) throw createError(identityErrors.USER_NOT_FOUND, input.email)
    await setPassword(db, found, input.password)
    return presentUser(found)
  })

export const list = queryProcedure('owner')
  .output(z.array(user))
  .query(async ({ ctx }) => (await ctx.db.user.findMany({ orderBy: { id: 'asc' } })).map(presentUser))

export const changeRole = ownerMutationProcedure
  .input(roleChange)
  .output(user)
  .mutation(async ({ ctx: { db, uow }, input: { id, role, ...revocation } }) => {
    const current = await findUser(db, id)
    if (current.role === 'owner' && role !== 'owner') await endOwnership(db, current)
    await revokeAccess(uow, revocation)
    return presentUser(await db.user.update({ where: { id }, data: { role } }))
  })

/** Their sessions go with them. What they did stays on record, under the name that they had. */
export const remove = ownerMutationProcedure
  .input(userRemoval)
  .output(z.void())
  .mutation(async ({ ctx: { db, uow }, input: { id, ...revocation } }) => {
    const current = await db.user.findUnique({ where: { id } })
    if (current?.role === 'owner') await endOwnership(db, current)
    await revokeAccess(uow, revocation)
    await db.user.deleteMany({ where: { id } })
  })

async function endOwnership(db: Transaction, owner: UserRow): Promise<void> {
  const otherOwners = await db.user.count({ where: { role: 'owner', id: { not: owner.id } } })
  if (otherOwners === 0) throw createError(identityErrors.LAST_OWNER)
  await withdrawLinks(db, owner)
}

async function revokeAccess(uow: UnitOfWork, revocation: Revocation): Promise<void> {
  const { revokeClientIds = [], disableEndpointIds = [] } = revocation
  for (const id of revokeClientIds) await revokeClient(uow.db, id)
  await emit(uow, endpointsRevoked, { endpointIds: disableEndpointIds })
}

export async function findUser(db: Queryable, id: string): Promise<UserRow> {
  const row = await db.user.findUnique({ where: { id } })
  if (!row) throw createError(identityErrors.USER_NOT_FOUND, id)
  return row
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

export function presentUser({ id, name, email, role, createdAt }: UserRow): User {
  return { id, name, email, role, createdAt: createdAt.toISOString() }
}
