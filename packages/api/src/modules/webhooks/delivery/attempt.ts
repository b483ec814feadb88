import { mayRead, readerOf } from '../audience.ts'
import type { WebhookAttempt } from '../schemas/webhooks.ts'
import { signedHeaders } from '../signing.ts'
import type { Claimed } from './claim.ts'
import { type Result, unanswered, type WebhookSender } from './sender.ts'

export async function attempt(
  sender: WebhookSender,
  secret: string,
  delivery: Claimed,
): Promise<WebhookAttempt> {
  const at = new Date().toISOString()
  const start = performance.now()
  const result = await send(sender, secret, delivery)
  return { at, durationMs: Math.round(performance.now() - start), ...result }
}

async function send(sender: WebhookSender, secret: string, delivery: Claimed): Promise<Result> {
  const { endpoint, messageId, payload } = delivery
  if (payload === null) return unanswered('ERASED')
  if (!mayRead(readerOf(endpoint), delivery)) return unanswered('WITHHELD')
  // A worker that was started with another WAYBILL_SECRET cannot decrypt the endpoint's secret.
  const headers = await signedHeaders(secret, endpoint, messageId, payload).catch(() => null)
  return headers ? sender.post(endpoint.url, headers, payload) : unanswered('SECRET_UNREADABLE')
}
