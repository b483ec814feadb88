import { z } from 'zod'
import { queryProcedure } from '../../platform/procedure.ts'
import { callerInfo } from './schemas/users.ts'

export const me = queryProcedure('any-caller')
  .meta({
    openapi: { method: 'GET', path: '/me', tags: ['General'], summary: 'Get the caller and its scopes' },
  })
  .input(z.strictObject({}).optional())
  .output(callerInfo)
  .query(({ ctx }) => ctx.caller)
