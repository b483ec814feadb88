import { type ImportProblem, Prisma, type Task, type Transaction } from '@waybill/db'
import { type Layout, MEDIA_TYPES, formatProblemRows } from '@waybill/order-files'
import { type ImportResult, storeFile } from '../tasks/index.ts'

const PROBLEMS_IN_RESULT = 100
const PROBLEMS_PER_PAGE = 5000

/** For an import that has just ended: writes its problems out, and deletes the upload and its header. */
export async function closeImport(db: Transaction, task: Task): Promise<void> {
  const { id: taskId } = task
  const first = await listProblemsAfter(db, taskId, 0, PROBLEMS_IN_RESULT)
  if (first.length > 0) {
    const problems = first.map(({ row, column, code, detail }) => ({ row, column, code, detail }))
    await db.task.update({
      where: { id: taskId },
      data: { result: { ...(task.result as ImportResult), problems } },
    })
    const name = `${task.fileName?.replace(/\.\w+(\.gz)?$/, '') ?? task.kind}-problems.csv`
    await storeFile(db, { taskId, role: 'RESULT', name, type: MEDIA_TYPES.csv }, streamProblemFile(db, task))
    await db.importProblem.deleteMany({ where: { taskId } })
  }
  await db.taskFile.deleteMany({ where: { taskId, role: 'UPLOAD' } })
  await db.task.update({ where: { id: taskId }, data: { layout: Prisma.DbNull } })
}

function listProblemsAfter(
  db: Transaction,
  taskId: string,
  row: number,
  take: number,
): Promise<ImportProblem[]> {
  return db.importProblem.findMany({ where: { taskId, row: { gt: row } }, orderBy: { row: 'asc' }, take })
}

async function* streamProblemFile(db: Transaction, task: Task): AsyncGenerator<Uint8Array> {
  for (let lastRow = 0; ;) {
    const problems = await listProblemsAfter(db, task.id, lastRow, PROBLEMS_PER_PAGE)
    const last = problems.at(-1)
    if (!last) return
    yield Buffer.from(formatProblemRows(task.layout as unknown as Layout, problems, lastRow === 0))
    lastRow = last.row
  }
}
