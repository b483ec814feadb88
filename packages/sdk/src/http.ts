import { ConnectionError, WaybillError } from './errors.ts'
import { type Answer, mediaTypeOf, type Outgoing } from './messages.ts'
import type { CallOptions, WaybillOptions } from './options.ts'
import type { Problem } from './resources.ts'

/** Sends a request once, and reads all of the answer, so that one cut off half way counts as lost. */
export async function exchange(
  { method, url, headers, body }: Outgoing,
  { fetch = globalThis.fetch, signal, timeout = 30_000 }: CallOptions & Pick<WaybillOptions, 'fetch'>,
): Promise<Answer> {
  signal?.throwIfAborted()
  const attempt = new AbortController()
  const abort = (): void => attempt.abort()
  // A timer of more than 2³¹ - 1 ms would fire at once.
  const timer = setTimeout(abort, Math.min(timeout, 2 ** 31 - 1))
  signal?.addEventListener('abort', abort)
  try {
    // Waybill never redirects, and a signed or secret request must not follow whoever does.
    const response = await fetch(url, { method, headers, body, signal: attempt.signal, redirect: 'manual' })
    return {
      status: response.status,
      headers: response.headers,
      body: new Uint8Array(await response.arrayBuffer()),
    }
  } catch (cause) {
    signal?.throwIfAborted()
    const why = attempt.signal.aborted ? `no answer in ${timeout} ms` : reasonOf(cause)
    throw new ConnectionError(`${method} ${url.origin}${url.pathname} failed: ${why}.`, headers, { cause })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** `fetch` says only "fetch failed"; its cause says why. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return (error.cause ? reasonOf(error.cause) : '') || error.message
}

/** Throws the problem in a failure. */
export function requireSuccess(answer: Answer, request: Outgoing): Answer {
  if (answer.status < 300 || answer.status === 304) return answer
  const problem = (mediaTypeOf(answer.headers).endsWith('json') ? parse(answer) : undefined) as
    Problem | undefined
  if (typeof problem?.code !== 'string' || !Array.isArray(problem.errors)) throw foreign(answer, request)
  throw new WaybillError(problem, request.headers, answer.headers)
}

export function jsonOf(answer: Answer, request: Outgoing): unknown {
  if (answer.status === 204) return undefined
  if (answer.status === 304)
    throw new TypeError('A 304 has no body to return. Make conditional reads with `rest`.')
  if (mediaTypeOf(answer.headers) !== 'application/json') throw foreign(answer, request)
  const value = parse(answer)
  // Where a proxy ends a body by closing the connection, nothing else shows that some of it is missing.
  if (value === undefined) throw new ConnectionError('The answer was cut off.', request.headers)
  return value
}

function parse({ body }: Answer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body))
  } catch {
    return undefined
  }
}

function foreign(answer: Answer, { method, url, headers }: Outgoing): ConnectionError {
  const what = `${answer.status} ${mediaTypeOf(answer.headers)}`.trim()
  const message = `${method} ${url.origin}${url.pathname} got an answer that is not from Waybill's API (${what}).`
  return new ConnectionError(message, headers, { answer })
}
