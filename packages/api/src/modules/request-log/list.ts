import type { Prisma, RequestLog as LogRow } from '@waybill/db'
import { z } from 'zod'
import type { Caller } from '../../platform/auth/caller.ts'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { queryProcedure } from '../../platform/procedure.ts'
import { text } from '../../platform/values/text.ts'
import { toPeriodFilter, period } from '../../platform/values/time.ts'
import { requestLog, type RequestLog, TRANSPORTS } from './schemas.ts'
import { RETENTION_DAYS } from './store.ts'

const { shape } = requestLog
const textFilter = (field: z.ZodType, description: string): z.ZodOptional<z.ZodString> =>
  text(200)
    .optional()
    .meta({ ...field.meta(), description })

export const list = queryProcedure('logs:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/request-logs',
      tags: ['General'],
      summary: 'List your own requests',
      description: `A call appears within a second, and is kept for ${RETENTION_DAYS} days. An owner sees everyone's.`,
      list: true,
    },
  })
  .input(
    z
      .strictObject({
        requestId: textFilter(shape.requestId, 'Only the calls with this `Request-Id`.'),
        callerId: textFilter(shape.caller.unwrap().shape.id, "Only this caller's."),
        callerType: z.enum(['client', 'user']).optional().describe("Only programs' calls, or only people's."),
        procedure: textFilter(shape.procedure, 'Only this procedure.'),
        door: z.enum(TRANSPORTS).optional().describe('Only this transport.'),
        status: z
          .int()
          .min(100)
          .max(599)
          .optional()
          .meta({ description: 'Only this status.', examples: [422] }),
        failed: z.boolean().optional().describe('Only failures, or only successes.'),
        ...period('createdAt'),
        ...listParameters(newestFirst, 'request IDs, paths and procedures'),
      })
      .prefault({}),
  )
  .output(listOf(requestLog))
  .query(({ ctx: { db, caller }, input }) => {
    const { requestId, callerId, callerType, procedure, door, status, failed } = input
    const where: Prisma.RequestLogWhereInput = {
      ...{ requestId, callerId, procedure, door, status },
      createdAt: toPeriodFilter(input.startDate, input.endDate),
      ...toSearchFilter(input.q, 'requestId', 'path', 'procedure'),
      AND: [
        toVisibilityFilter(caller),
        callerType ? { caller: { path: ['type'], equals: callerType } } : {},
        failed === undefined ? {} : { status: failed ? { gte: 400 } : { lt: 400 } },
      ],
    }
    return paginate(input, {
      path: href`/request-logs`,
      sorting: newestFirst,
      where,
      count: (filter) => db.requestLog.count(filter),
      find: (query) => db.requestLog.findMany(query),
      present: presentEntry,
    })
  })

/** A client that has since been bound to a channel no longer sees its earlier requests. */
function toVisibilityFilter({ id, role, channel }: Caller): Prisma.RequestLogWhereInput {
  return role === 'owner' ? {} : { callerId: id, ...(channel && { channel }) }
}

function presentEntry(row: LogRow): RequestLog {
  return { ...(row as unknown as RequestLog), createdAt: row.createdAt.toISOString() }
}
