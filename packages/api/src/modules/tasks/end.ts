import type { Database, Prisma } from '@waybill/db'
import { translate } from '@waybill/i18n'
import { type ApiError, createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { emit } from '../../platform/events.ts'
import { SYSTEM_ORIGIN, type UnitOfWork, withTransaction } from '../../platform/unit-of-work.ts'
import { type FinalStatus, taskEnded } from './events.ts'
import type { TaskError } from './schemas/task.ts'

/** False if it had ended already. */
export async function endTask(uow: UnitOfWork, taskId: string, status: FinalStatus): Promise<boolean> {
  const [task] = await uow.db.task.updateManyAndReturn({
    where: { id: taskId, finishedAt: null },
    data: { status, finishedAt: new Date() },
  })
  if (task) await emit(uow, taskEnded, { ...task, status })
  return task !== undefined
}

export async function failTask(
  database: Database,
  taskId: string,
  { definition, detail }: ApiError = createError(generalErrors.INTERNAL),
  { option, preview }: { option?: string | undefined; preview?: Prisma.InputJsonValue | undefined } = {},
): Promise<void> {
  await withTransaction(database, SYSTEM_ORIGIN, async (uow) => {
    if (!(await endTask(uow, taskId, 'FAILED'))) return
    const { language } = await uow.db.task.findUniqueOrThrow({ where: { id: taskId } })
    const error: TaskError = {
      code: definition.code,
      codeNumber: definition.number,
      title: translate(definition.title, language),
      detail: translate(detail, language),
      option: option ?? null,
    }
    await uow.db.task.update({ where: { id: taskId }, data: { error, preview } })
  })
}
