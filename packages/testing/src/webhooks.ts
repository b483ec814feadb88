import { afterEach } from 'vitest'
import { startWaybill } from './waybill.ts'

/** A Waybill that may deliver to loopback. No test's endpoints outlive it, as its receivers do not. */
export async function startWithWebhooks() {
  const waybill = await startWaybill({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' })
  const { database } = waybill
  afterEach(async () => void (await database.webhookEndpoint.deleteMany()))
  return {
    ...waybill,
    /** Spares a test the wait for the next retry. */
    skipRetryDelay: () => database.$executeRaw`
      UPDATE webhook_deliveries SET next_attempt_at = now() WHERE status = 'PENDING' AND lease IS NULL`,
  }
}
