import { Webhook } from 'standardwebhooks'
import type { webhooks } from './generated/schema.ts'

export { WebhookVerificationError } from 'standardwebhooks'

type Payload = webhooks[keyof webhooks]['post']['requestBody']['content']['application/json']

/** `type` narrows `data`. A newer Waybill may send types that are not in the union. */
export type WebhookEvent = Payload & {
  /** The `webhook-id` header. An event may be delivered more than once, always with the same ID. */
  id: string
}

interface Delivery {
  /** The endpoint's secret, which starts with `whsec_`. */
  secret: string
  /** The headers of a `Request` or of Node's `IncomingMessage`. */
  headers: Headers | Record<string, string | string[] | undefined>
  /** The raw body. Parsing and serializing it again would invalidate the signature. */
  body: string | Uint8Array
}

/** Throws a `WebhookVerificationError` unless Waybill signed this delivery within the last five minutes. */
export function verifyWebhook({ secret, headers, body }: Delivery): WebhookEvent {
  if (typeof body !== 'string' && !ArrayBuffer.isView(body))
    throw new TypeError('`body` must be the raw text or bytes of the request, before any JSON parser.')
  const entries = Symbol.iterator in headers ? [...headers] : Object.entries(headers)
  const plain = Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), String(value ?? '')]))
  const payload = new Webhook(secret).verify(body, plain) as Payload
  return { ...payload, id: plain['webhook-id'] ?? '' }
}
