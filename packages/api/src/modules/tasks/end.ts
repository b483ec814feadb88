import type { Database, Prisma } from '@waybill/db'
import { translate } from '@waybill/i18n'
import { type ApiError, createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { emit } from '../../platform/events.ts'
import { SYSTEM_ORIGIN, type UnitOfWork, withTransaction } from '../../platform/unit-of-work.ts'
import { lockErasure } from '../orders/index.ts'
import { type FinalStatus, taskEnded } from './events.ts'
import type { TaskError } from './schemas/task.ts'

/** False if it had ended already. */
export async function endTask(uow: UnitOfWork, taskId: string, status: FinalStatus): Promise<boolean> {
  // An import that ends moves rows of its upload into another file.
  lockErasure(uow, 'shared')
  const [task] = await uow.db.task.updateManyAndReturn({
    where: { id: taskId, finishedAt: null },
    data: { status, finishedAt: new Date() },
  })
  if (task) await emit(uow, taskEnded, { ...task, status })
  return task !== undefined
}

interface FailureDetails {
  option?: string | undefined
  preview?: Prisma.InputJsonValue | undefined
}

export async function failTask(
  database: Database,
  taskId: string,
  error: ApiError = createError(generalErrors.INTERNAL),
  details: FailureDetails = {},
): Promise<void> {
  await withTransaction(database, SYSTEM_ORIGIN, (uow) => endWithError(uow, taskId, error, details))
}

export async function endWithError(
  uow: UnitOfWork,
  taskId: string,
  { definition, detail }: ApiError,
  { option, preview }: FailureDetails = {},
): Promise<void> {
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
}
