import type { Task as TaskRow, TaskFile, TaskKind } from '@waybill/db'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import type { Actor } from '../../platform/auth/schemas.ts'
import type { ReadContext } from '../../platform/context.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { href } from '../../platform/paths.ts'
import { presentTimestamps } from '../../platform/values/time.ts'
import { taskErrors } from './errors.ts'
import { maskPreview } from './preview.ts'
import type { ImportPreview } from './schemas/preview.ts'
import { type Task, TASK_KINDS, type TaskError } from './schemas/task.ts'

export const withResultFile = { files: { where: { role: 'RESULT' } } } as const

/** A task is visible to anyone who may start it, or who may read what it works on. */
function listVisibleKinds(caller: Caller): TaskKind[] {
  return TASK_KINDS.filter((kind) => hasScope(caller, `${kind}:read`) || hasScope(caller, `${kind}:write`))
}

/** A caller who is bound to a channel sees only the tasks that were bound to it too. */
export function toTaskFilter(caller: Caller): { kind: { in: TaskKind[] }; channel: string | undefined } {
  return { kind: { in: listVisibleKinds(caller) }, channel: caller.channel ?? undefined }
}

export async function findTask(
  { db, caller }: ReadContext,
  id: string,
): Promise<TaskRow & { files: TaskFile[] }> {
  const row = await db.task.findUnique({
    where: { ...toTaskFilter(caller), id },
    include: withResultFile,
  })
  if (!row) throw createError(taskErrors.TASK_NOT_FOUND, id)
  return row
}

export function presentTask(row: TaskRow & { files: TaskFile[] }, caller: Caller): Task {
  const preview = row.finishedAt && (row.preview as ImportPreview | null)
  const masked = row.kind === 'orders' && !hasScope(caller, 'pii:read')
  return {
    ...row,
    ...presentTimestamps(row),
    progress: { done: row.done, total: row.total ?? 0 },
    result: row.finishedAt && (row.result as Task['result']),
    preview: preview && masked ? maskPreview(preview) : preview,
    error: row.error as TaskError | null,
    actor: row.actor as Actor,
    finishedAt: row.finishedAt?.toISOString() ?? null,
    links: {
      self: href`/tasks/${row.id}`,
      file: row.finishedAt && row.files.length > 0 ? href`/tasks/${row.id}/file` : null,
    },
  }
}
