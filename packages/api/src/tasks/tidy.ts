import { Prisma, type Transaction } from '@waybill/db'

const KEPT_MS = 7 * 24 * 60 * 60 * 1000

/** Files and previews are large, and hold personal data. The task itself stays, with its counts. */
export async function clearOldTaskFiles(tx: Transaction): Promise<void> {
  const old = { finishedAt: { lt: new Date(Date.now() - KEPT_MS) } }
  await tx.task.updateMany({
    where: { ...old, OR: [{ files: { some: {} } }, { preview: { not: Prisma.DbNull } }] },
    // The change of time tells a caller who has the task cached that its link is gone.
    data: { preview: Prisma.DbNull, updatedAt: new Date() },
  })
  await tx.taskFile.deleteMany({ where: { task: old } })
}
