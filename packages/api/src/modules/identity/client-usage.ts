import { defineQuery, type Params, type Queryable, toInteger } from '@waybill/db'
import { sql } from 'kysely'
import type { z } from 'zod'
import { RETENTION_DAYS } from '../request-log/index.ts'
import type { clientUsage } from './schemas/clients.ts'

type Usage = z.infer<typeof clientUsage>
const DAY = sql<string | null>`created_at::date::text`

/** A row for each day, and one for each procedure. */
const selectUsage = defineQuery((qb, { clientId }: Params<{ clientId: string }>) =>
  qb
    .selectFrom('requestLogs')
    .select(({ fn }) => [
      DAY.as('day'),
      'procedure',
      toInteger(fn.countAll()).as('requests'),
      toInteger(fn.countAll().filterWhere('status', '>=', 400)).as('failures'),
      toInteger(fn.countAll().filterWhere('status', '=', 429)).as('limited'),
      fn.avg<number>('durationMs').as('averageMs'),
      fn.max('createdAt').as('lastUsedAt'),
    ])
    .where('callerId', '=', clientId)
    .groupBy(sql`grouping sets (${DAY}, procedure)`)
    .orderBy('requests', 'desc')
    .orderBy('procedure'),
)

/** From the request log, so it goes back only as far as the log does. */
export async function readClientUsage(db: Queryable, clientId: string): Promise<Usage> {
  const groups = await selectUsage(db, { clientId })
  const days = Array.from({ length: RETENTION_DAYS }, (_, index) => {
    const day = new Date(Date.now() - (RETENTION_DAYS - 1 - index) * 86_400_000).toISOString().slice(0, 10)
    return { requests: 0, failures: 0, limited: 0, ...groups.find((group) => group.day === day), day }
  })
  const times = groups.map(({ lastUsedAt }) => lastUsedAt.toISOString())
  return { lastUsedAt: times.sort().at(-1) ?? null, days, procedures: groups.filter(({ day }) => !day) }
}
