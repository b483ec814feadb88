import { newId } from '../ids.ts'
import { enqueue } from '../jobs.ts'
import { requireAccess, requireChannel } from '../policy/access.ts'
import { procedure } from '../procedure.ts'
import { storeFile } from '../tasks/files.ts'
import { findTask, presentTask } from '../tasks/read.ts'
import { task } from '../tasks/schemas.ts'
import { router } from '../trpc.ts'
import { readWarehouse } from '../warehouses/read.ts'
import { LARGEST_UPLOAD, newImport } from './schemas.ts'

const create = procedure(['orders:write', 'stock:write'])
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
      bodyLimit: LARGEST_UPLOAD,
      errors: ['WAREHOUSE_NOT_FOUND'],
    },
  })
  .input(newImport)
  .output(task)
  .mutation(async ({ ctx, input: { file, ...options } }) => {
    const { tx, channel, actor, requestId, language } = ctx
    const { kind, dryRun } = options
    requireAccess(ctx.caller, `${kind}:write`)
    if (options.channel) requireChannel(channel, options.channel)
    if (kind === 'stock') await readWarehouse(tx, options.warehouse, 'warehouse')

    const id = newId('tsk')
    const name = file.name.replace(/[\p{Cc}\p{Surrogate}]/gu, '').slice(0, 255)
    await tx.task.create({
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
    await storeFile(tx, { taskId: id, role: 'UPLOAD', name, type: 'application/octet-stream' }, file.stream())
    await enqueue(tx, 'import', { taskId: id })
    return presentTask(await findTask(ctx, id), ctx.caller)
  })

export const importsRouter = router({ create })
