// An import's rows are not tied to orders: a row may have failed, or be a dry run's. So they are searched.
import { Prisma, type Queryable, type Task, type TaskFile } from '@waybill/db'
import { FileError, type ScannedRow, scanRows } from '@waybill/order-files'
import { emit } from '../../platform/events.ts'
import { eraseStoredResponses } from '../../platform/idempotency-store.ts'
import { MASK } from '../../platform/mask.ts'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import type { ErasedOrder } from '../orders/index.ts'
import {
  deleteFilesForErasure,
  type ImportPreview,
  type ImportResult,
  stopForErasure,
  type TaskError,
  taskRedacted,
  toFileSource,
} from '../tasks/index.ts'
import { chooseChannel } from './channel.ts'
import { loadSavedMappings } from './mappings.ts'
import type { ImportOptions } from './schemas.ts'

const TASKS_PER_PAGE = 500

/** Stops the imports whose upload holds the order, and removes it from those that have ended. */
export async function eraseInImports(uow: UnitOfWork, order: ErasedOrder): Promise<void> {
  const { db } = uow
  // These come first, since stopping an import writes its file of problem rows.
  for (const upload of await db.taskFile.findMany({ where: { role: 'UPLOAD' }, include: { task: true } })) {
    // One that cannot be read is about to fail, which deletes it.
    const rows = (await findRows(db, upload.task, upload, order)) ?? []
    if (rows.length > 0 || order.traces.appearIn(upload.name)) await stopForErasure(uow, upload.taskId)
  }

  for (let after = ''; ;) {
    const tasks = await db.task.findMany({
      where: { type: 'IMPORT', finishedAt: { not: null }, id: { gt: after } },
      orderBy: { id: 'asc' },
      take: TASKS_PER_PAGE,
      include: { files: true },
    })
    const last = tasks.at(-1)
    if (!last) return
    for (const task of tasks) await eraseInImport(uow, task, order)
    after = last.id
  }
}

async function eraseInImport(
  uow: UnitOfWork,
  task: Task & { files: TaskFile[] },
  order: ErasedOrder,
): Promise<void> {
  const { db } = uow
  const [problemFile] = task.files
  const rows = problemFile ? await findRows(db, task, problemFile, order) : []
  if (!rows || rows.length > 0) await deleteFilesForErasure(uow, [task.id])

  // A problem file starts each row with the number that it had in the upload.
  const data = redactTask(task, order, new Set(rows?.map(({ cells }) => Number(cells[0]))))
  if (Object.keys(data).length === 0) return
  await db.task.update({ where: { id: task.id }, data })
  if (data.fileName === null)
    await db.taskFile.updateMany({ where: { taskId: task.id }, data: { name: `${task.kind}-problems.csv` } })
  await eraseStoredResponses(db, order.orderId, task.id)
  await emit(uow, taskRedacted, { taskId: task.id })
}

/** The rows that have the order's number in its channel, or name its buyer. Undefined if the file cannot be read. */
async function findRows(
  db: Queryable,
  task: Task,
  file: TaskFile,
  order: ErasedOrder,
): Promise<ScannedRow[] | undefined> {
  const options = task.options as ImportOptions
  const isOrders = task.kind === 'orders'
  const belongsToOrder = ({ externalId, channel, cells }: ScannedRow): boolean =>
    (isOrders &&
      externalId !== null &&
      externalId === order.externalId &&
      chooseChannel({ options, channel: task.channel }, channel) === order.channel) ||
    order.traces.appearIn(cells.join('\t'))

  const readOptions = {
    ...options,
    findSavedMapping: await loadSavedMappings(db, task.kind),
    ...(file.role === 'RESULT' && ({ encoding: 'utf-8', sheet: undefined, limit: Infinity } as const)),
  }
  const found: ScannedRow[] = []
  try {
    for await (const rows of scanRows(toFileSource(db, file), readOptions))
      found.push(...rows.filter(belongsToOrder))
    return found
  } catch (error) {
    if (error instanceof FileError) return found.length > 0 ? found : undefined
    throw error
  }
}

/** The fields that have to change. A message may quote a cell, or the first row of a file that has no header. */
function redactTask(task: Task, order: ErasedOrder, rows: ReadonlySet<number>): Prisma.TaskUpdateInput {
  const { appearIn } = order.traces
  const { sheet, ...options } = task.options as ImportOptions
  const error = task.error as TaskError | null
  const result = task.result as ImportResult | null
  const preview = task.preview as ImportPreview | null
  const quotesBuyer = ({ row, detail }: ImportResult['problems'][number]): boolean =>
    detail !== MASK && (rows.has(row) || appearIn(detail))
  return {
    ...(appearIn(task.fileName ?? '') && { fileName: null }),
    ...(appearIn(sheet ?? '') && { options }),
    ...(error && appearIn(error.detail) && { error: { ...error, detail: MASK } }),
    ...(result?.problems.some(quotesBuyer) && {
      result: {
        ...result,
        problems: result.problems.map((each) => (quotesBuyer(each) ? { ...each, detail: MASK } : each)),
      },
    }),
    ...(preview && showsOrder(preview, options.channel, order) && { preview: Prisma.DbNull }),
  }
}

function showsOrder(
  { columns, samples, orders }: ImportPreview,
  chosenChannel: string | undefined,
  { channel, externalId, traces }: ErasedOrder,
): boolean {
  // A file of known orders, or one that could not be read, does not tell its channel.
  const mayBeInChannel = (chosenChannel ?? orders[0]?.channel ?? channel) === channel
  const numbers = [
    ...orders.map((order) => order.externalId),
    ...columns.flatMap((column) => (column.field === 'externalId' ? column.samples : [])),
  ]
  return (
    (mayBeInChannel && externalId !== null && numbers.includes(externalId)) ||
    listTexts([columns, samples, orders]).some((text) => traces.appearIn(text) || traces.includeValue(text))
  )
}

function listTexts(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(listTexts) : []
}
