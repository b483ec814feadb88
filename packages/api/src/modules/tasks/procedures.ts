import type { Prisma, Task } from '@waybill/db'
import { RangedFile } from '@waybill/trpc-rest'
import { z } from 'zod'
import { requireAccess } from '../../platform/auth/access.ts'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import type { Actor } from '../../platform/auth/schemas.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { paginate, toSearchFilter } from '../../platform/lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../../platform/lists/schemas.ts'
import { href } from '../../platform/paths.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { oneOrMore } from '../../platform/values/text.ts'
import { endTask } from './end.ts'
import { taskErrors } from './errors.ts'
import { readFile } from './files.ts'
import { findTask, presentTask, toTaskFilter, withResultFile } from './read.ts'
import { task, TASK_STATUSES, TASK_TYPES, taskIdParam } from './schemas/task.ts'

const tags = ['Imports']
const byId = z.strictObject({ id: taskIdParam })
const TASK_SCOPES = ['orders:read', 'orders:write', 'stock:read', 'stock:write'] as const

export const get = queryProcedure(TASK_SCOPES)
  .meta({
    openapi: {
      method: 'GET',
      path: '/tasks/{id}',
      tags,
      summary: 'Get a task',
      lastModified: 'updatedAt',
      errors: ['TASK_NOT_FOUND'],
    },
  })
  .input(byId)
  .output(task)
  .query(async ({ ctx, input }) => presentTask(await findTask(ctx, input.id), ctx.caller))

export const list = queryProcedure(TASK_SCOPES)
  .meta({ openapi: { method: 'GET', path: '/tasks', tags, summary: 'List tasks', list: true } })
  .input(
    z
      .strictObject({
        status: oneOrMore(TASK_STATUSES).optional().describe('Only tasks in one of these statuses.'),
        type: z.enum(TASK_TYPES).optional().describe('Only imports, or only exports.'),
        dryRun: z.boolean().optional().describe('Only dry runs, or only the others.'),
        ...listParameters(newestFirst, 'file names'),
      })
      .prefault({}),
  )
  .output(listOf(task))
  .query(({ ctx: { db, caller }, input }) => {
    const where: Prisma.TaskWhereInput = {
      ...toTaskFilter(caller),
      status: { in: input.status },
      type: input.type,
      dryRun: input.dryRun,
      ...toSearchFilter(input.q, 'fileName'),
    }
    return paginate(input, {
      path: href`/tasks`,
      sorting: newestFirst,
      where,
      count: (filter) => db.task.count(filter),
      find: (query) => db.task.findMany({ ...query, include: withResultFile }),
      present: (row) => presentTask(row, caller),
    })
  })

export const cancel = mutationProcedure(TASK_SCOPES)
  .meta({
    openapi: {
      method: 'POST',
      path: '/tasks/{id}/cancel',
      tags,
      summary: 'Cancel a task',
      description:
        'Needs the write scope of its kind, except for an export of your own. What an import has done stays, and uploading the file again brings in the rest. An export leaves no file.',
      errors: ['TASK_NOT_FOUND', 'TASK_ALREADY_FINISHED'],
    },
  })
  .input(byId)
  .output(task)
  .mutation(async ({ ctx, input: { id } }) => {
    const { type, kind, actor } = await findTask(ctx, id)
    // A caller with only a read scope can cancel only its own exports.
    const own = type === 'EXPORT' && (actor as Actor).id === ctx.caller.id
    if (!own) requireAccess(ctx.caller, `${kind}:write`)
    const cancelled = await endTask(ctx.uow, id, 'CANCELLED')
    const row = await findTask(ctx, id)
    if (!cancelled) throw createError(taskErrors.TASK_ALREADY_FINISHED, row.status)
    return presentTask(row, ctx.caller)
  })

export const file = queryProcedure(TASK_SCOPES)
  .meta({
    openapi: {
      method: 'GET',
      path: '/tasks/{id}/file',
      tags,
      summary: "Download a task's file",
      description:
        'For an import: every problem beside its original row, as CSV that can be fixed and uploaded again. For an export: the export. A file of orders needs `pii:read`, unless it was masked when it was made.',
      errors: ['TASK_NOT_FOUND', 'TASK_HAS_NO_FILE'],
    },
  })
  .input(byId)
  .output(z.instanceof(RangedFile))
  .query(async ({ ctx, input: { id } }) => {
    const row = await findTask(ctx, id)
    requireFileAccess(ctx.caller, row)
    const [stored] = row.files
    if (!stored || !row.finishedAt) throw createError(taskErrors.TASK_HAS_NO_FILE, id)
    return new RangedFile({
      name: stored.name,
      type: stored.type,
      size: Number(stored.size),
      version: stored.id,
      lastModified: row.finishedAt,
      read: (start, end) => readFile(ctx.db, stored, start, end),
    })
  })

function requireFileAccess(caller: Caller, { type, kind, options }: Task): void {
  if (type === 'EXPORT') requireAccess(caller, `${kind}:read`)
  const masked = type === 'EXPORT' && !hasScope((options as unknown as { caller: Caller }).caller, 'pii:read')
  if (kind === 'orders' && !masked) requireAccess(caller, 'pii:read')
}
