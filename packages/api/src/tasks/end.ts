import type { Database, Prisma, Task, Transaction } from '@waybill/db'
import { catalogue } from '../errors/catalogue.ts'
import { type Refusal, refusal } from '../errors/refusal.ts'
import { closeImport } from '../imports/close.ts'
import { asLanguage } from '../language.ts'
import { noteChange } from '../webhooks/journal.ts'
import { transact } from '../webhooks/transact.ts'
import type { TaskError } from './schemas.ts'

const EVENT_OF = { SUCCEEDED: 'task.succeeded', FAILED: 'task.failed', CANCELLED: 'task.cancelled' } as const

/** Ends a task, however far it came. Undefined if it had ended already. */
export async function endTask(
  tx: Transaction,
  taskId: string,
  status: keyof typeof EVENT_OF,
): Promise<Task | undefined> {
  const [task] = await tx.task.updateManyAndReturn({
    where: { id: taskId, finishedAt: null },
    data: { status, finishedAt: new Date() },
  })
  if (task) noteChange(tx, EVENT_OF[status], taskId)
  if (task?.type === 'IMPORT') await closeImport(tx, task)
  // A part of an export would pass for the whole.
  if (task?.type === 'EXPORT' && status !== 'SUCCEEDED') await tx.taskFile.deleteMany({ where: { taskId } })
  return task
}

export async function failTask(
  database: Database,
  taskId: string,
  cause: Refusal = refusal('INTERNAL'),
  { option, preview }: { option?: string | undefined; preview?: Prisma.InputJsonValue | undefined } = {},
): Promise<void> {
  await transact(database, async (tx) => {
    const task = await endTask(tx, taskId, 'FAILED')
    if (!task) return
    const language = asLanguage(task.language)
    const { number, title } = catalogue[cause.errorCode]
    const error: TaskError = {
      code: cause.errorCode,
      codeNumber: number,
      title: title[language],
      detail: cause.detail[language],
      option: option ?? null,
    }
    await tx.task.update({ where: { id: taskId }, data: { error, preview } })
  })
}
