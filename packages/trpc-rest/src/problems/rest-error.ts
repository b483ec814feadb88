import { TRPCError } from '@trpc/server'
import type { HeaderRecord } from '../http/headers.ts'
import { en } from '../i18n/en.ts'
import type { LocalizedMessage, Messages } from '../i18n/messages.ts'
import { PROBLEM_STATUS, toTrpcCode, type ProblemCode } from '../problem-codes.ts'

/** An error in one query or path parameter. */
export interface ParameterError {
  parameter: string
  detail: LocalizedMessage
}

export interface RestErrorOptions {
  /** Must be safe to show to the client. A function receives the messages in the client's language. */
  detail?: string | LocalizedMessage
  parameters?: readonly ParameterError[]
  headers?: HeaderRecord
  cause?: unknown
}

const BRAND = Symbol.for('@waybill/trpc-rest/RestError')

/** An HTTP-level error. It extends `TRPCError`, so it also works over RPC. */
export class RestError extends TRPCError {
  readonly problemCode: ProblemCode
  readonly status: number
  readonly parameters: readonly ParameterError[]
  readonly headers: HeaderRecord | undefined
  /** The detail in the language of these messages. */
  readonly describe: LocalizedMessage
  readonly [BRAND] = true

  constructor(problemCode: ProblemCode, { detail, parameters = [], headers, cause }: RestErrorOptions = {}) {
    const describe =
      typeof detail === 'function'
        ? detail
        : (messages: Messages): string => detail ?? messages.titles[problemCode]
    super({ code: toTrpcCode(problemCode), message: describe(en), cause })
    this.problemCode = problemCode
    this.status = PROBLEM_STATUS[problemCode]
    this.parameters = parameters
    this.headers = headers
    this.describe = describe
  }

  /**
   * Checks a brand, because a process may load this module twice: through `import` and `require`, or in two bundles.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== RestError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && BRAND in value
  }
}
