import type { Transaction } from '@waybill/db'
import type { z } from 'zod'
import { DAYS_KEPT } from '../request-log/store.ts'
import type { clientUsage } from './schemas.ts'

type Usage = z.infer<typeof clientUsage>
type Group = Usage['procedures'][number] & { day: string | null; lastUsedAt: Date }

/** From the request log, and so for as long as that is kept. */
export async function usageOf(tx: Transaction, clientId: string): Promise<Usage> {
  const groups = await tx.$queryRaw<Group[]>`
    SELECT created_at::date::text AS day, procedure, count(*)::int AS requests,
      count(*) FILTER (WHERE status >= 400)::int AS failures, count(*) FILTER (WHERE status = 429)::int AS limited,
      avg(duration_ms) AS "averageMs", max(created_at) AS "lastUsedAt"
    FROM request_logs WHERE caller_id = ${clientId}
    GROUP BY GROUPING SETS (created_at::date, procedure)
    ORDER BY requests DESC, procedure`
  const days = Array.from({ length: DAYS_KEPT }, (_, index) => {
    const day = new Date(Date.now() - (DAYS_KEPT - 1 - index) * 86_400_000).toISOString().slice(0, 10)
    return { requests: 0, failures: 0, limited: 0, ...groups.find((group) => group.day === day), day }
  })
  const times = groups.map(({ lastUsedAt }) => lastUsedAt.toISOString())
  return { lastUsedAt: times.sort().at(-1) ?? null, days, procedures: groups.filter(({ day }) => !day) }
}
