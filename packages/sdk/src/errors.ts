import type { ErrorCode } from './generated/schema.ts'
import type { Problem } from './resources.ts'

/** A call that did not succeed. */
export class CallError extends Error {
  /** Shared by all attempts of the call. Use it to find them in the request log. */
  readonly requestId: string
  /** Set for writes. Repeating the call with this key cannot apply the change twice. */
  readonly idempotencyKey: string | undefined

  constructor(message: string, request: Headers, options?: ErrorOptions) {
    super(message, options)
    this.requestId = request.get('request-id') ?? ''
    this.idempotencyKey = request.get('idempotency-key') ?? undefined
  }
}

/** Waybill returned an error. Branch on `code`. */
export class WaybillError extends CallError {
  override readonly name = 'WaybillError'
  override readonly requestId: string
  readonly code: ErrorCode
  readonly status: number
  readonly problem: Problem
  /** The response headers. */
  readonly headers: Headers

  constructor(problem: Problem, request: Headers, response: Headers) {
    const fieldErrors = problem.errors.map(
      ({ pointer, parameter, detail }) => `${pointer ?? parameter}: ${detail}`,
    )
    super([`${problem.code}: ${problem.detail}`, ...fieldErrors.slice(0, 10)].join('\n  '), request)
    this.requestId = problem.requestId
    this.code = problem.code
    this.status = problem.status
    this.problem = problem
    this.headers = response
  }
}

interface ConnectionErrorOptions extends ErrorOptions {
  response?: { status: number; headers: Headers }
  /** @deprecated Use `response`. */
  answer?: { status: number; headers: Headers }
}

/** No complete response came from Waybill, so a write may or may not have happened. */
export class ConnectionError extends CallError {
  override readonly name = 'ConnectionError'
  /** Set when something else responded, such as a proxy. */
  readonly status: number | undefined
  readonly headers: Headers | undefined

  constructor(
    message: string,
    request: Headers,
    { answer, response = answer, ...options }: ConnectionErrorOptions = {},
  ) {
    super(message, request, options)
    this.status = response?.status
    this.headers = response?.headers
  }
}

/** A response's signature is missing or wrong, or it cannot be decrypted. A write may have happened. */
export class VerificationError extends CallError {
  override readonly name = 'VerificationError'
}
