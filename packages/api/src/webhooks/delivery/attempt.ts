import { mayRead, readerOf } from '../audience.ts'
import type { WebhookAttempt } from '../schemas.ts'
import { signedHeaders } from '../signing.ts'
import type { Claimed } from './claim.ts'
import { type Courier, type Result, unanswered } from './post.ts'

export async function attempt(courier: Courier, secret: string, delivery: Claimed): Promise<WebhookAttempt> {
  const at = new Date().toISOString()
  const start = performance.now()
  const result = await send(courier, secret, delivery)
  return { at, durationMs: Math.round(performance.now() - start), ...result }
}

async function send(courier: Courier, secret: string, delivery: Claimed): Promise<Result> {
  const { endpoint, messageId, payload } = delivery
  if (payload === null) return unanswered('ERASED')
  if (!mayRead(readerOf(endpoint), delivery)) return unanswered('WITHHELD')
  // A worker that was started with another WAYBILL_SECRET cannot open the endpoint's.
  const headers = await signedHeaders(secret, endpoint, messageId, payload).catch(() => null)
  return headers ? courier.post(endpoint.url, headers, payload) : unanswered('SECRET_UNREADABLE')
}
