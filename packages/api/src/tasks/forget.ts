import { Prisma, type Transaction } from '@waybill/db'

/**
 * Deletes the files of ended tasks that hold any of these texts. A file that cannot be searched, because it is
 * compressed or in an unknown encoding, is deleted too. A running import deletes its upload when it ends.
 * The previews of dry runs hold values cut short, which no search would find, so they all go.
 */
export async function forgetInTasks(tx: Transaction, traces: readonly string[]): Promise<void> {
  await tx.task.updateMany({
    where: { kind: 'orders', preview: { not: Prisma.DbNull } },
    data: { preview: Prisma.DbNull },
  })
  // A running export fails on losing its file, and is run again.
  await tx.taskFile.deleteMany({ where: { task: { type: 'EXPORT', kind: 'orders', finishedAt: null } } })
  // Each chunk is searched with the start of the next, for a text that lies across the two.
  await tx.$executeRaw`
    DELETE FROM task_files f USING tasks t
    WHERE t.id = f.task_id AND t.kind = 'orders' AND t.finished_at IS NOT NULL
      AND (f.type !~ '^text/|json' OR EXISTS (
        SELECT FROM file_chunks c
        LEFT JOIN file_chunks n ON n.file_id = c.file_id AND n.index = c.index + 1
        CROSS JOIN unnest(${traces}::text[]) trace
        WHERE c.file_id = f.id
          AND position(convert_to(trace, 'UTF8') IN c.bytes || coalesce(substring(n.bytes FOR 2048), '')) > 0))`
}
