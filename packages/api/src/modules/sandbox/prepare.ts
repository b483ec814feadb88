import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { resetSandboxIfNeeded } from './reset.ts'

/** Called before a scenario runs. */
export const prepare = mutationProcedure('orders:write')
  .output(z.object({ renewed: z.boolean() }))
  .mutation(async ({ ctx }) => {
    if (ctx.isSandbox) return { renewed: await resetSandboxIfNeeded(ctx.uow) }
    throw createError(
      generalErrors.FORBIDDEN,
      msg(
        'This is for the sandbox only. Send the header Waybill-Practice.',
        '此操作仅适用于沙盒。请发送 Waybill-Practice 请求头。',
      ),
    )
  })
