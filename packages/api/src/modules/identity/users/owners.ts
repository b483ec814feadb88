import { defineQuery, type Transaction } from '@waybill/db'
import { sql } from 'kysely'
import { requireAccess } from '../../../platform/auth/access.ts'
import type { Caller } from '../../../platform/auth/caller.ts'
import { mutationProcedure } from '../../../platform/procedure.ts'

const lockUsersTable = defineQuery(() => sql`LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE`)

/**
 * Serializes changes to who has access. Two at once could leave no owner, create two first ones, or accept a link
 * that is being withdrawn. Take it before any row lock.
 */
export async function lockUsers(db: Transaction): Promise<void> {
  await lockUsersTable(db)
}

/**
 * A request is authenticated before its body arrives, and its sender may have been removed since. This checks their
 * role again, and keeps it from changing until the transaction ends.
 */
export async function requireStillOwner(db: Transaction, caller: Caller): Promise<void> {
  await lockUsers(db)
  if (caller.type !== 'user') return
  const user = await db.user.findUnique({ where: { id: caller.id } })
  requireAccess(user && { ...caller, role: user.role }, 'owner')
}

/** For a mutation that gives or changes access. It holds the lock of `lockUsers`. */
export const ownerMutationProcedure = mutationProcedure('owner').use(async ({ ctx, next }) => {
  await requireStillOwner(ctx.db, ctx.caller)
  return next()
})
