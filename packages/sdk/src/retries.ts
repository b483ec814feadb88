import { setTimeout } from 'node:timers/promises'
import { ConnectionError, WaybillError } from './errors.ts'
import type { CallOptions } from './options.ts'

const RETRYABLE_STATUSES = [408, 429, 502, 503, 504]
const MAX_BACKOFF_MS = 10_000

export async function withRetries<Result>(
  options: CallOptions,
  attempt: () => Promise<Result>,
): Promise<Result> {
  for (let failures = 1; ; failures++) {
    try {
      return await attempt()
    } catch (error) {
      options.signal?.throwIfAborted()
      const wait = getRetryDelay(error, failures, options)
      if (wait === undefined) throw error
      await sleep(wait, options.signal)
    }
  }
}

/** Milliseconds until the next attempt, or `undefined` to give up. */
export function getRetryDelay(
  error: unknown,
  failures: number,
  { retries = 8, retryDelay = 250, maxRetryAfter = 60_000 }: CallOptions,
): number | undefined {
  if (!(failures <= retries) || !isRetryable(error)) return undefined
  const retryAfter = parseRetryAfter(error.headers)
  if (retryAfter > maxRetryAfter) return undefined
  // Jitter keeps calls that failed together from retrying together.
  return (
    retryAfter +
    Math.min(retryDelay * 2 ** Math.min(failures - 1, 30), MAX_BACKOFF_MS) * (1 - Math.random() / 2)
  )
}

function isRetryable(error: unknown): error is WaybillError | ConnectionError {
  if (error instanceof WaybillError)
    return RETRYABLE_STATUSES.includes(error.status) || error.code === 'IDEMPOTENCY_KEY_IN_USE'
  return (
    error instanceof ConnectionError &&
    (error.status === undefined || RETRYABLE_STATUSES.includes(error.status))
  )
}

/** Seconds or a date (RFC 9110 §10.2.3). */
function parseRetryAfter(headers: Headers | undefined): number {
  const value = headers?.get('retry-after') ?? ''
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()
  return wait > 0 ? wait : 0
}

/** Rejects as `fetch` does: with the signal's own reason. */
export async function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  await setTimeout(milliseconds, undefined, { signal }).catch(() => signal?.throwIfAborted())
}
