import type { Queryable, TaskFile } from '@waybill/db'
import { FileError, scanRows } from '@waybill/order-files'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import type { ErasedOrder } from '../orders/index.ts'
import { deleteFilesForErasure, stopForErasure, toFileSource } from '../tasks/index.ts'
import type { ExportOptions } from './options.ts'

/** Deletes the files that hold the order. An export that is still running then starts again without it. */
export async function eraseInExports(
  uow: UnitOfWork,
  { orderId, number, traces }: ErasedOrder,
): Promise<void> {
  const { db } = uow
  for (const { id, options } of await db.task.findMany({ where: { type: 'EXPORT', finishedAt: null } })) {
    const { q = '', customerId = '' } = options as unknown as ExportOptions
    if ([q, customerId].some((text) => traces.appearIn(text) || traces.includeValue(text)))
      await stopForErasure(uow, id)
  }

  const holding = await db.taskFile.findMany({
    where: { pages: { some: { orderNumbers: { has: number } } } },
  })
  // Earlier releases did not record an export's orders.
  const unrecorded = await db.taskFile.findMany({
    where: {
      task: { type: 'EXPORT', kind: 'orders', status: 'SUCCEEDED' },
      pages: { none: {} },
      size: { gt: 0 },
    },
  })
  for (const file of unrecorded) if (await hasRowOfOrder(db, file, orderId)) holding.push(file)
  await deleteFilesForErasure(
    uow,
    holding.map(({ taskId }) => taskId),
  )
}

async function hasRowOfOrder(db: Queryable, file: TaskFile, orderId: string): Promise<boolean> {
  try {
    for await (const rows of scanRows(toFileSource(db, file), { encoding: 'utf-8', limit: Infinity }))
      if (rows.some(({ cells }) => cells[0] === orderId)) return true
    return false
  } catch (error) {
    // What cannot be searched may hold the order.
    if (error instanceof FileError) return true
    throw error
  }
}
