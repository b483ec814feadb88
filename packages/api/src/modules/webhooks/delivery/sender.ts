import { lookup } from 'node:dns/promises'
import { Agent, request } from 'undici'
import { PrivateAddressError, hasPrivateHost, createPublicLookup, type Resolver } from '../address-guard.ts'
import type { WebhookAttempt } from '../schemas/webhooks.ts'
import { parseRetryAfter } from './retry-after.ts'

/** A response's body is read only so that the connection can be reused. A longer one closes it. */
const MAX_RESPONSE_BYTES = 16 * 1024

export type SendResult = Pick<WebhookAttempt, 'status' | 'error' | 'cause' | 'retryAfterSeconds'>

export interface WebhookSender {
  post: (url: string, headers: Record<string, string>, body: string) => Promise<SendResult>
  /** Aborts the requests in flight. */
  close: () => Promise<void>
}

export interface SenderOptions {
  allowPrivate: boolean
  timeoutMs: number
  resolve?: Resolver
}

export function toFailedResult(error: SendResult['error'], cause: string | null = null): SendResult {
  return { status: null, error, cause }
}

/** undici's `request` follows no redirect, and its own agent uses no proxy from the environment. */
export function createWebhookSender({
  allowPrivate,
  timeoutMs,
  resolve = lookup,
}: SenderOptions): WebhookSender {
  const dispatcher = new Agent({
    connect: { timeout: timeoutMs, ...(!allowPrivate && { lookup: createPublicLookup(resolve) }) },
  })

  async function post(url: string, headers: Record<string, string>, body: string): Promise<SendResult> {
    // A socket looks up no literal address, and the endpoint may be older than the setting.
    if (!allowPrivate && hasPrivateHost(new URL(url))) return toFailedResult('ADDRESS_REFUSED')
    const signal = AbortSignal.timeout(timeoutMs)
    try {
      const response = await request(url, {
        dispatcher,
        signal,
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Waybill-Webhooks' },
        body,
      })
      await response.body.dump({ limit: MAX_RESPONSE_BYTES }).catch(() => {})
      const { statusCode: status } = response
      if (status < 300) return { status, error: null, cause: null }
      const retryAfterSeconds = parseRetryAfter(response.headers['retry-after'])
      return { status, error: status < 400 ? 'REDIRECT' : 'BAD_STATUS', cause: null, retryAfterSeconds }
    } catch (error) {
      if (error instanceof PrivateAddressError) return toFailedResult('ADDRESS_REFUSED')
      if (signal.aborted) return toFailedResult('TIMEOUT')
      // Only the code: a message may quote what the receiver sent.
      const { code } = error as { code?: unknown }
      return toFailedResult('CONNECTION_FAILED', typeof code === 'string' ? code : null)
    }
  }

  return { post, close: () => dispatcher.destroy() }
}
