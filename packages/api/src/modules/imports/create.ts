import { requireAccess, requireChannel } from '../../platform/auth/access.ts'
import { createId } from '../../platform/ids.ts'
import { enqueue } from '../../platform/jobs.ts'
import { mutationProcedure } from '../../platform/procedure.ts'
import { readWarehouse } from '../inventory/index.ts'
import { findTask, presentTask, storeFile, task } from '../tasks/index.ts'
import { MAX_UPLOAD_BYTES, newImport } from './schemas.ts'

export const create = mutationProcedure(['orders:write', 'stock:write'])
  .meta({
    openapi: {
      method: 'POST',
      path: '/imports',
      tags: ['Imports'],
      summary: 'Import a file of orders or stock',
      description:
        'Send a multipart `file` with its options as fields, or the file as the body with its options in the query. Orders need `orders:write`, stock `stock:write`. Follow `Location` to the task.',
      successStatus: 202,
      location: '/tasks/{id}',
      rawBody: 'file',
      bodyLimit: MAX_UPLOAD_BYTES,
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(newImport)
  .output(task)
  .mutation(async ({ ctx, input: { file, ...options } }) => {
    const { db, channel, requestId, language } = ctx
    const { actor } = ctx.uow
    const { kind, dryRun } = options
    requireAccess(ctx.caller, `${kind}:write`)
    if (options.channel) requireChannel(channel, options.channel)
    if (kind === 'stock') await readWarehouse(db, options.warehouse, 'warehouse')

    const id = createId('tsk')
    const name = file.name.replace(/[\p{Cc}\p{Surrogate}]/gu, '').slice(0, 255)
    await db.task.create({
      data: {
        id,
        type: 'IMPORT',
        kind,
        dryRun,
        fileName: name || null,
        options,
        channel,
        language,
        actor,
        requestId,
      },
    })
    await storeFile(db, { taskId: id, role: 'UPLOAD', name, type: 'application/octet-stream' }, file.stream())
    await enqueue(db, 'import', { taskId: id })
    return presentTask(await findTask(ctx, id), ctx.caller)
  })
