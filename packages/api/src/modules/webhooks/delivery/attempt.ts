import { canReadPayload, toEndpointCaller } from '../audience.ts'
import type { WebhookAttempt } from '../schemas/webhooks.ts'
import { createSignatureHeaders } from '../signing.ts'
import type { LeasedDelivery } from './lease.ts'
import { type SendResult, toFailedResult, type WebhookSender } from './sender.ts'

export async function attemptDelivery(
  sender: WebhookSender,
  secret: string,
  delivery: LeasedDelivery,
): Promise<WebhookAttempt> {
  const at = new Date().toISOString()
  const start = performance.now()
  const result = await send(sender, secret, delivery)
  return { at, durationMs: Math.round(performance.now() - start), ...result }
}

async function send(sender: WebhookSender, secret: string, delivery: LeasedDelivery): Promise<SendResult> {
  const { endpoint, messageId, payload } = delivery
  if (payload === null) return toFailedResult('ERASED')
  if (!canReadPayload(toEndpointCaller(endpoint), delivery)) return toFailedResult('WITHHELD')
  // A worker that was started with another WAYBILL_SECRET cannot decrypt the endpoint's secret.
  const headers = await createSignatureHeaders(secret, endpoint, messageId, payload).catch(() => null)
  return headers ? sender.post(endpoint.url, headers, payload) : toFailedResult('SECRET_UNREADABLE')
}
