import { Prisma, type Queryable } from '@waybill/db'

const RETENTION_MS = 7 * 24 * 60 * 60 * 1000

/** Files and previews are large, and hold personal data. The task itself stays, with its counts. */
export async function clearOldTaskFiles(db: Queryable): Promise<void> {
  const old = { finishedAt: { lt: new Date(Date.now() - RETENTION_MS) } }
  await db.task.updateMany({
    where: { ...old, OR: [{ files: { some: {} } }, { preview: { not: Prisma.DbNull } }] },
    // A new `updatedAt` invalidates cached copies of the task, which still link to the file.
    data: { preview: Prisma.DbNull, updatedAt: new Date() },
  })
  await db.taskFile.deleteMany({ where: { task: old } })
}
