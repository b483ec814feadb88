import { defineQuery, type Params } from '@waybill/db'
import { sql } from 'kysely'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'

const clearPayloads = defineQuery((qb, { orderId }: Params<{ orderId: string }>) => {
  const dryRuns = qb.selectFrom('tasks').select('id').where('kind', '=', 'orders').where('dryRun', '=', true)
  return qb
    .updateTable('webhookDeliveries')
    .set({ payload: null })
    .where('payload', 'is not', null)
    .where('subjectId', '=', sql<string>`any(array${dryRuns} || ${orderId}::text)`)
})

/**
 * Drops the payloads of an order and its shipments; pending ones are never sent. A dry run's preview may hold any
 * order's data in truncated form, so all those payloads are dropped, as the previews are.
 */
export async function erasePayloads({ db }: UnitOfWork, { orderId }: { orderId: string }): Promise<void> {
  await clearPayloads(db, { orderId })
}
