import { z } from 'zod'
import { procedure } from '../procedure.ts'
import { me as caller } from './schemas.ts'

export const me = procedure('any-caller')
  .meta({
    openapi: { method: 'GET', path: '/me', tags: ['General'], summary: 'Get the caller and its scopes' },
  })
  .input(z.strictObject({}).optional())
  .output(caller)
  .query(({ ctx }) => ctx.caller)
