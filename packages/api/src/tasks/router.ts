import type { Prisma } from '@waybill/db'
import { RangedFile } from '@waybill/trpc-rest'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { closeImport } from '../imports/close.ts'
import { paginate, searching } from '../lists/paginate.ts'
import { listOf, listParameters, newestFirst } from '../lists/schemas.ts'
import { href } from '../paths.ts'
import { requireAccess } from '../policy/access.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { oneOrMore } from '../values/text.ts'
import { readFile } from './files.ts'
import { findTask, kindsVisibleTo, presentTask, withResultFile } from './read.ts'
import { task, taskReference, TASK_STATUSES } from './schemas.ts'

const tags = ['Imports']
const byId = z.strictObject({ id: taskReference })
const following = procedure(['orders:read', 'orders:write', 'stock:read', 'stock:write'])

const get = following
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
  .query(async ({ ctx, input }) => presentTask(await findTask(ctx, input.id)))

const list = following
  .meta({ openapi: { method: 'GET', path: '/tasks', tags, summary: 'List tasks', list: true } })
  .input(
    z
      .strictObject({
        status: oneOrMore(TASK_STATUSES).optional().describe('Only tasks in one of these statuses.'),
        ...listParameters(newestFirst, 'file names'),
      })
      .prefault({}),
  )
  .output(listOf(task))
  .query(({ ctx: { tx, caller }, input }) => {
    const where: Prisma.TaskWhereInput = {
      kind: { in: kindsVisibleTo(caller) },
      status: { in: input.status },
      ...searching(input.q, 'fileName'),
    }
    return paginate(input, {
      path: href`/tasks`,
      sorting: newestFirst,
      where,
      count: (filter) => tx.task.count(filter),
      find: (window) => tx.task.findMany({ ...window, include: withResultFile }),
      present: presentTask,
    })
  })

const cancel = procedure(['orders:write', 'stock:write'])
  .meta({
    openapi: {
      method: 'POST',
      path: '/tasks/{id}/cancel',
      tags,
      summary: 'Cancel a task',
      description: 'What it has imported stays. Uploading the file again brings in the rest.',
      errors: ['TASK_NOT_FOUND', 'TASK_ALREADY_FINISHED'],
    },
  })
  .input(byId)
  .output(task)
  .mutation(async ({ ctx, input: { id } }) => {
    requireAccess(ctx.caller, `${(await findTask(ctx, id)).kind}:write`)
    const cancelled = await closeImport(ctx.tx, id, 'CANCELLED')
    const row = await findTask(ctx, id)
    if (!cancelled) throw refusal('TASK_ALREADY_FINISHED', row.status)
    return presentTask(row)
  })

const file = following
  .meta({
    openapi: {
      method: 'GET',
      path: '/tasks/{id}/file',
      tags,
      summary: "Download a task's file",
      description:
        'For an import: every problem beside its original row, as CSV that can be mended and uploaded again. Rows of orders need `pii:read`.',
      errors: ['TASK_NOT_FOUND', 'TASK_HAS_NO_FILE'],
    },
  })
  .input(byId)
  .output(z.instanceof(RangedFile))
  .query(async ({ ctx, input: { id } }) => {
    const { kind, files, finishedAt } = await findTask(ctx, id)
    if (kind === 'orders') requireAccess(ctx.caller, 'pii:read')
    const [stored] = files
    if (!stored) throw refusal('TASK_HAS_NO_FILE', id)
    return new RangedFile({
      name: stored.name,
      type: stored.type,
      size: Number(stored.size),
      version: stored.id,
      lastModified: finishedAt ?? undefined,
      read: (start, end) => readFile(ctx.tx, stored, start, end),
    })
  })

export const tasksRouter = router({ get, list, cancel, file })
