import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { renewIfWorn } from './renew.ts'

/** Called before a scenario runs. */
const prepare = procedure('orders:write')
  .output(z.object({ renewed: z.boolean() }))
  .mutation(async ({ ctx }) => {
    if (ctx.isPractice) return { renewed: await renewIfWorn(ctx) }
    throw refusal(
      'FORBIDDEN',
      phrase(
        'This is for the practice copy only. Send the header Waybill-Practice.',
        '此操作仅适用于练习副本。请发送 Waybill-Practice 请求头。',
      ),
    )
  })

export const practiceRouter = router({ prepare })
