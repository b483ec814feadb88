import { z } from 'zod'
import { actor } from '../../platform/auth/schemas.ts'
import { time } from '../../platform/values/time.ts'

export const TRANSPORTS = ['rest', 'trpc', 'graphql'] as const

const toDocs = (description: string, example: unknown): z.core.GlobalMeta => ({
  description,
  examples: [example],
})

const failure = z.object({
  code: z.string().meta(toDocs("The problem's code.", 'STOCK_NOT_ENOUGH')),
  detail: z.string().meta(toDocs('What was wrong.', 'SKU001 has 5 available, and the order needs 10.')),
})

const body = (which: string): z.ZodUnknown =>
  z
    .unknown()
    .meta(
      toDocs(
        `The ${which}, truncated if it is long. Only IDs, codes, amounts and times are kept; other values are \`***\`.`,
        { channel: 'WEB', email: '***' },
      ),
    )

export const requestLog = z
  .object({
    id: z.string().meta(toDocs("The entry's ID.", 'log_01kg9w3r5efk2b7c4d8e6f0h1j')),
    requestId: z
      .string()
      .meta(
        toDocs('Its `Request-Id`, which the calls of a batch share.', '0b9f6c1e-5d0a-4a57-9a43-2f6a7c1d8e90'),
      ),
    caller: actor.nullable().describe('Null without valid credentials.'),
    address: z.string().nullable().meta(toDocs('Where it came from.', '203.0.113.7')),
    door: z.enum(TRANSPORTS).describe('The transport that it used.'),
    method: z.string().meta(toDocs('Its HTTP method.', 'POST')),
    path: z.string().meta(toDocs('Its path, without the query.', '/api/v1/orders')),
    procedure: z.string().nullable().meta(toDocs('Null when it reached none.', 'orders.create')),
    status: z
      .int()
      .meta(toDocs("The HTTP status; in a batch, this call's. 499 when the caller hung up.", 422)),
    durationMs: z.number().meta(toDocs('How long it took.', 12.4)),
    error: failure.nullable().describe('Null for a success.'),
    input: body('input'),
    output: body('response'),
    createdAt: time.describe('When it arrived.'),
  })
  .meta({ id: 'RequestLog', description: 'One call of the API.' })

export type RequestLog = z.infer<typeof requestLog>
