import { defineQuery, type Params, Prisma } from '@waybill/db'
import { sql } from 'kysely'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'

const deleteFilesContaining = defineQuery((qb, { traces }: Params<{ traces: readonly string[] }>) =>
  qb
    .deleteFrom('taskFiles as f')
    .using('tasks as t')
    .whereRef('t.id', '=', 'f.taskId')
    .where('t.kind', '=', 'orders')
    .where('t.finishedAt', 'is not', null)
    .where((eb) =>
      eb.or([
        eb('f.type', '!~', '^text/|json'),
        eb.exists(
          // Each chunk is searched with the start of the next, for a text that lies across the two.
          eb
            .selectFrom('fileChunks as c')
            .leftJoin('fileChunks as n', (join) =>
              join.onRef('n.fileId', '=', 'c.fileId').on((on) => on('n.index', '=', on('c.index', '+', 1))),
            )
            .crossJoin(sql`unnest(${traces}::text[])`.as('trace'))
            .select('c.index')
            .whereRef('c.fileId', '=', 'f.id')
            .where(
              sql<boolean>`position(convert_to(trace, 'UTF8') in c.bytes || coalesce(substring(n.bytes for 2048), '')) > 0`,
            ),
        ),
      ]),
    ),
)

/**
 * Deletes the files of ended tasks that contain any of these texts. A file that cannot be searched, because it is
 * compressed or in an unknown encoding, is deleted too. A running import deletes its upload when it ends. The previews
 * of dry runs hold truncated values, which no search would find, so they are all deleted.
 */
export async function eraseInTasks(
  { db }: UnitOfWork,
  { traces }: { traces: readonly string[] },
): Promise<void> {
  await db.task.updateMany({
    where: { kind: 'orders', preview: { not: Prisma.DbNull } },
    data: { preview: Prisma.DbNull },
  })
  // A running export fails on losing its file, and is run again.
  await db.taskFile.deleteMany({ where: { task: { type: 'EXPORT', kind: 'orders', finishedAt: null } } })
  await deleteFilesContaining(db, { traces })
}
