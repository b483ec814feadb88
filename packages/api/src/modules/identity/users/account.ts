// What any signed-in person may do to their own account. Their password is changed in sign-in.ts.
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import type { Caller } from '../../../platform/auth/caller.ts'
import { createError } from '../../../platform/errors/api-error.ts'
import { generalErrors } from '../../../platform/errors/general.ts'
import { mutationProcedure, queryProcedure } from '../../../platform/procedure.ts'
import { accountChange, user } from '../schemas/users.ts'
import { findUser, presentUser } from './users.ts'

export const get = queryProcedure('any-caller')
  .input(z.strictObject({}).optional())
  .output(user)
  .query(async ({ ctx: { db, caller } }) => presentUser(await findUser(db, requireUserId(caller))))

/** What they did earlier stays on record under the name that they had. */
export const update = mutationProcedure('any-caller')
  .input(accountChange)
  .output(user)
  .mutation(async ({ ctx: { db, caller }, input }) => {
    const id = requireUserId(caller)
    await db.user.updateMany({ where: { id }, data: input })
    return presentUser(await findUser(db, id))
  })

function requireUserId({ type, id }: Caller): string {
  if (type === 'user') return id
  throw createError(
    generalErrors.FORBIDDEN,
    msg('Only a person who is signed in has an account.', '只有已登录的用户才有账号。'),
  )
}
