import type { Transaction } from '@waybill/db'

const KEPT_MS = 30 * 24 * 60 * 60 * 1000
const ROWS_AT_ONCE = 5000

/**
 * Drops the payloads of an order and its shipments; those that wait are never sent. A dry run's preview may hold
 * any order's data cut short, so those payloads all go, as the previews do.
 */
export async function forgetInWebhooks(tx: Transaction, orderId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE webhook_deliveries SET payload = NULL
    WHERE payload IS NOT NULL
      AND subject_id = ANY(ARRAY(SELECT id FROM tasks WHERE kind = 'orders' AND dry_run) || ${orderId}::text)`
}

/** In short statements, since an import leaves many thousands of one age. */
export async function clearOldDeliveries(tx: Transaction): Promise<void> {
  const old = new Date(Date.now() - KEPT_MS)
  for (let cleared = ROWS_AT_ONCE; cleared === ROWS_AT_ONCE;) {
    cleared = await tx.$executeRaw`
      DELETE FROM webhook_deliveries WHERE id IN (
        SELECT id FROM webhook_deliveries
        WHERE created_at < ${old}
          OR endpoint_id = ANY(ARRAY(SELECT id FROM webhook_endpoints WHERE deleted_at IS NOT NULL))
        LIMIT ${ROWS_AT_ONCE} FOR UPDATE SKIP LOCKED)`
  }
  await tx.webhookEndpoint.deleteMany({ where: { deletedAt: { lt: old } } })
}
