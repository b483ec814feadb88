import { lookup } from 'node:dns/promises'
import { Agent, request } from 'undici'
import { AddressRefused, namesPrivateHost, publicOnly, type Resolver } from '../address-guard.ts'
import type { WebhookAttempt } from '../schemas/webhooks.ts'

/** A response's body is read only so that the connection can be reused. A longer one closes it. */
const ANSWER_BYTES = 16 * 1024

export type Result = Pick<WebhookAttempt, 'status' | 'error' | 'cause'>

export interface WebhookSender {
  post: (url: string, headers: Record<string, string>, body: string) => Promise<Result>
  /** Aborts the requests in flight. */
  close: () => Promise<void>
}

export interface SenderOptions {
  allowPrivate: boolean
  timeoutMs: number
  resolve?: Resolver
}

export function unanswered(error: Result['error'], cause: string | null = null): Result {
  return { status: null, error, cause }
}

/** undici's `request` follows no redirect, and its own agent uses no proxy from the environment. */
export function createWebhookSender({
  allowPrivate,
  timeoutMs,
  resolve = lookup,
}: SenderOptions): WebhookSender {
  const dispatcher = new Agent({
    connect: { timeout: timeoutMs, ...(!allowPrivate && { lookup: publicOnly(resolve) }) },
  })

  async function post(url: string, headers: Record<string, string>, body: string): Promise<Result> {
    // A socket looks up no literal address, and the endpoint may be older than the setting.
    if (!allowPrivate && namesPrivateHost(new URL(url))) return unanswered('ADDRESS_REFUSED')
    const signal = AbortSignal.timeout(timeoutMs)
    try {
      const { statusCode: status, body: answer } = await request(url, {
        dispatcher,
        signal,
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Waybill-Webhooks' },
        body,
      })
      await answer.dump({ limit: ANSWER_BYTES }).catch(() => {})
      return { status, error: status < 300 ? null : status < 400 ? 'REDIRECT' : 'BAD_STATUS', cause: null }
    } catch (error) {
      if (error instanceof AddressRefused) return unanswered('ADDRESS_REFUSED')
      if (signal.aborted) return unanswered('TIMEOUT')
      // Only the code: a message may quote what the receiver sent.
      const { code } = error as { code?: unknown }
      return unanswered('CONNECTION_FAILED', typeof code === 'string' ? code : null)
    }
  }

  return { post, close: () => dispatcher.destroy() }
}
