import { createError } from '../../platform/errors/api-error.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import { endWithError } from './end.ts'
import { taskErrors } from './errors.ts'

/** For a task that cannot go on without the erased order's data. */
export async function stopForErasure(uow: UnitOfWork, taskId: string): Promise<void> {
  await endWithError(uow, taskId, createError(taskErrors.TASK_STOPPED_BY_ERASURE))
}

export async function deleteFilesForErasure({ db }: UnitOfWork, taskIds: string[]): Promise<void> {
  // A new `updatedAt` invalidates cached copies of the tasks, which still link to their files.
  await db.task.updateMany({ where: { id: { in: taskIds } }, data: { updatedAt: new Date() } })
  await db.taskFile.deleteMany({ where: { taskId: { in: taskIds } } })
}
