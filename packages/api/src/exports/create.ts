import { invalid } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { enqueue } from '../jobs.ts'
import { phrase } from '../language.ts'
import { requireAccess } from '../policy/access.ts'
import { procedure } from '../procedure.ts'
import { findTask, presentTask } from '../tasks/read.ts'
import { task } from '../tasks/schemas.ts'
import { router } from '../trpc.ts'
import type { ExportOptions } from './run.ts'
import { FILTERS, type NewExport, newExport } from './schemas.ts'

const create = procedure(['orders:read', 'stock:read'])
  .meta({
    openapi: {
      method: 'POST',
      path: '/exports',
      tags: ['Imports'],
      summary: 'Export orders or stock',
      description:
        "Takes the filters of `GET /orders` or `GET /stock`, and needs that list's scope. Without `pii:read`, personal data is masked. Follow `Location` to the task, and then its `links.file`.",
      successStatus: 202,
      location: '/tasks/{id}',
    },
  })
  .input(newExport.meta({ examples: [{ kind: 'orders', format: 'csv', status: ['PENDING'] }] }))
  .output(task)
  .mutation(async ({ ctx, input }) => {
    const { tx, caller, channel, actor, requestId, language } = ctx
    const { kind, format } = input
    requireAccess(caller, `${kind}:read`)
    requireOwnFilters(input)

    const id = newId('tsk')
    const fileName = `${kind}-${new Date().toISOString().slice(0, 10)}.${format}`
    const options = { ...input, caller: { ...caller } } satisfies ExportOptions
    await tx.task.create({
      data: { id, type: 'EXPORT', kind, fileName, options, channel, language, actor, requestId },
    })
    await enqueue(tx, 'export', { taskId: id })
    return presentTask(await findTask(ctx, id), caller)
  })

/** A filter that was ignored would give more than was asked for. */
function requireOwnFilters(input: NewExport): void {
  const { kind } = input
  const foreign = Object.keys(FILTERS[kind === 'orders' ? 'stock' : 'orders']).filter(
    (name) => input[name as keyof NewExport] !== undefined,
  )
  const detail = phrase(`Not a filter of ${kind}.`, `不是 ${kind} 的筛选条件。`)
  if (foreign.length > 0) throw invalid(...foreign.map((name) => ({ path: [name], detail })))
}

export const exportsRouter = router({ create })
