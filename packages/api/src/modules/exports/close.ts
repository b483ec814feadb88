import type { Task, Transaction } from '@waybill/db'
import type { ExportOptions } from './options.ts'

/** For an export that has just ended. Its filters are dropped, since a search may be for a buyer's name. */
export async function closeExport(db: Transaction, { id, status, options }: Task): Promise<void> {
  const { kind, format, caller } = options as unknown as ExportOptions
  await db.task.update({ where: { id }, data: { options: { kind, format, caller: { ...caller } } } })
  // A partial export could be mistaken for a complete one.
  if (status !== 'SUCCEEDED') await db.taskFile.deleteMany({ where: { taskId: id } })
}
