import { msg } from '@waybill/i18n'
import { requireAccess } from '../../platform/auth/access.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { createId } from '../../platform/ids.ts'
import { enqueue } from '../../platform/jobs.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { findTask, presentTask, task } from '../tasks/index.ts'
import { type ExportOptions, FILTERS, newExport, type NewExport } from './options.ts'

export const create = mutationProcedure(['orders:read', 'stock:read'])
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
    const { db, caller, channel, requestId, language } = ctx
    const { actor } = ctx.uow
    const { kind, format } = input
    requireAccess(caller, `${kind}:read`)
    rejectFiltersOfOtherKind(input)

    const id = createId('tsk')
    const fileName = `${kind}-${new Date().toISOString().slice(0, 10)}.${format}`
    const options = { ...input, caller: { ...caller } } satisfies ExportOptions
    await db.task.create({
      data: { id, type: 'EXPORT', kind, fileName, options, channel, language, actor, requestId },
    })
    await enqueue(db, 'export', { taskId: id })
    return presentTask(await findTask(ctx, id), caller)
  })

/** Ignoring a filter of the other kind would export more than was asked for. */
function rejectFiltersOfOtherKind(input: NewExport): void {
  const { kind } = input
  const unsupported = Object.keys(FILTERS[kind === 'orders' ? 'stock' : 'orders']).filter(
    (name) => input[name as keyof NewExport] !== undefined,
  )
  const detail = msg(`Not a filter of ${kind}.`, `不是 ${kind} 的筛选条件。`)
  if (unsupported.length > 0)
    throw createValidationError(...unsupported.map((name) => ({ path: [name], detail })))
}
