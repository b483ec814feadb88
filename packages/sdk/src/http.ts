import { ConnectionError, WaybillError } from './errors.ts'
import { type ApiRequest, type ApiResponse, getMediaType } from './messages.ts'
import type { CallOptions, WaybillOptions } from './options.ts'
import type { Problem } from './resources.ts'

/** Sends a request once and buffers the response, so that a truncated body counts as a connection error. */
export async function sendRequest(
  { method, url, headers, body }: ApiRequest,
  { fetch = globalThis.fetch, signal, timeout = 30_000 }: CallOptions & Pick<WaybillOptions, 'fetch'>,
): Promise<ApiResponse> {
  signal?.throwIfAborted()
  const attempt = new AbortController()
  const abort = (): void => attempt.abort()
  // A timer of more than 2³¹ - 1 ms would fire at once.
  const timer = setTimeout(abort, Math.min(timeout, 2 ** 31 - 1))
  signal?.addEventListener('abort', abort)
  try {
    // Waybill never redirects, and following someone else's redirect could leak credentials.
    const fetched = await fetch(url, { method, headers, body, signal: attempt.signal, redirect: 'manual' })
    return {
      status: fetched.status,
      headers: fetched.headers,
      body: new Uint8Array(await fetched.arrayBuffer()),
    }
  } catch (cause) {
    signal?.throwIfAborted()
    const reason = attempt.signal.aborted ? `no response in ${timeout} ms` : getRootMessage(cause)
    throw new ConnectionError(`${method} ${url.origin}${url.pathname} failed: ${reason}.`, headers, { cause })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** `fetch` says only "fetch failed"; its cause says why. */
function getRootMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return (error.cause ? getRootMessage(error.cause) : '') || error.message
}

/** Throws a `WaybillError` for an error response, or a `ConnectionError` if it did not come from Waybill. */
export function requireSuccess(response: ApiResponse, request: ApiRequest): ApiResponse {
  if (response.status < 300 || response.status === 304) return response
  const problem = (getMediaType(response.headers).endsWith('json') ? tryParseJson(response) : undefined) as
    Problem | undefined
  if (typeof problem?.code !== 'string' || !Array.isArray(problem.errors))
    throw createUnexpectedResponseError(response, request)
  throw new WaybillError(problem, request.headers, response.headers)
}

export function readJson(response: ApiResponse, request: ApiRequest): unknown {
  if (response.status === 204) return undefined
  if (response.status === 304)
    throw new TypeError('A 304 has no body to return. Make conditional reads with `rest`.')
  if (getMediaType(response.headers) !== 'application/json')
    throw createUnexpectedResponseError(response, request)
  const value = tryParseJson(response)
  // If a proxy ends the body by closing the connection, invalid JSON is the only sign of truncation.
  if (value === undefined) throw new ConnectionError('The response was cut off.', request.headers)
  return value
}

function tryParseJson({ body }: ApiResponse): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body))
  } catch {
    return undefined
  }
}

function createUnexpectedResponseError(
  response: ApiResponse,
  { method, url, headers }: ApiRequest,
): ConnectionError {
  const what = `${response.status} ${getMediaType(response.headers)}`.trim()
  const message = `${method} ${url.origin}${url.pathname} got a response that is not from Waybill's API (${what}).`
  return new ConnectionError(message, headers, { response })
}
