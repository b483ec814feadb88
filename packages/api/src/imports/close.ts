import type { Database, ImportProblem, Task, Transaction } from '@waybill/db'
import { type Layout, problemRows } from '@waybill/order-files'
import { catalogue } from '../errors/catalogue.ts'
import { type Refusal, refusal } from '../errors/refusal.ts'
import { asLanguage } from '../language.ts'
import { storeFile } from '../tasks/files.ts'
import type { ImportResult, TaskError } from '../tasks/schemas.ts'

const PROBLEMS_IN_RESULT = 100
const PROBLEMS_AT_ONCE = 5000

/** Ends an import, however far it came: writes its problems out, and deletes the upload. Undefined if it had ended. */
export async function closeImport(
  tx: Transaction,
  taskId: string,
  status: 'SUCCEEDED' | 'FAILED' | 'CANCELLED',
): Promise<Task | undefined> {
  const [task] = await tx.task.updateManyAndReturn({
    where: { id: taskId, finishedAt: null },
    data: { status, finishedAt: new Date() },
  })
  if (!task) return undefined

  const first = await problemsAfter(tx, taskId, 0, PROBLEMS_IN_RESULT)
  if (first.length > 0) {
    const problems = first.map(({ row, column, code, detail }) => ({ row, column, code, detail }))
    await tx.task.update({
      where: { id: taskId },
      data: { result: { ...(task.result as ImportResult), problems } },
    })
    const name = `${task.fileName?.replace(/\.\w+$/, '') ?? task.kind}-problems.csv`
    await storeFile(
      tx,
      { taskId, role: 'RESULT', name, type: 'text/csv; charset=utf-8' },
      problemFile(tx, task),
    )
    await tx.importProblem.deleteMany({ where: { taskId } })
  }
  await tx.taskFile.deleteMany({ where: { taskId, role: 'UPLOAD' } })
  return task
}

export async function failImport(
  database: Database,
  taskId: string,
  cause: Refusal = refusal('INTERNAL'),
  option?: string,
): Promise<void> {
  await database.$transaction(async (tx) => {
    const task = await closeImport(tx, taskId, 'FAILED')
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
    await tx.task.update({ where: { id: taskId }, data: { error } })
  })
}

function problemsAfter(tx: Transaction, taskId: string, row: number, take: number): Promise<ImportProblem[]> {
  return tx.importProblem.findMany({ where: { taskId, row: { gt: row } }, orderBy: { row: 'asc' }, take })
}

async function* problemFile(tx: Transaction, task: Task): AsyncGenerator<Uint8Array> {
  for (let lastRow = 0; ;) {
    const problems = await problemsAfter(tx, task.id, lastRow, PROBLEMS_AT_ONCE)
    const last = problems.at(-1)
    if (!last) return
    yield Buffer.from(problemRows(task.layout as unknown as Layout, problems, lastRow === 0))
    lastRow = last.row
  }
}
