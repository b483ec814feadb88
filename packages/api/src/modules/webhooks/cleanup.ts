import { defineQuery, type Params, type Queryable } from '@waybill/db'
import { sql } from 'kysely'

const RETENTION_MS = 30 * 24 * 60 * 60 * 1000
const DELETE_BATCH_SIZE = 5000

const deleteOldDeliveries = defineQuery((qb, { before }: Params<{ before: Date }>) => {
  const deletedEndpoints = qb.selectFrom('webhookEndpoints').select('id').where('deletedAt', 'is not', null)
  const batch = qb
    .selectFrom('webhookDeliveries')
    .select('id')
    .where((eb) =>
      eb('createdAt', '<', before).or('endpointId', '=', sql<string>`any(array${deletedEndpoints})`),
    )
    .limit(DELETE_BATCH_SIZE)
    .forUpdate()
    .skipLocked()
  return qb.deleteFrom('webhookDeliveries').where('id', 'in', batch).returning('id')
})

/** In small batches, since an import leaves many thousands that expire together. */
export async function clearOldDeliveries(db: Queryable): Promise<void> {
  const before = new Date(Date.now() - RETENTION_MS)
  while ((await deleteOldDeliveries(db, { before })).length === DELETE_BATCH_SIZE);
  await db.webhookEndpoint.deleteMany({ where: { deletedAt: { lt: before } } })
}
