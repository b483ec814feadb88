import { TRPCError } from '@trpc/server'
import { en } from '../i18n/en.ts'
import type { Messages, LocalizedMessage } from '../i18n/messages.ts'
import type { HeaderRecord } from '../options.ts'
import { PROBLEM_STATUS, toTrpcCode, type ProblemCode } from './codes.ts'

/** A fault in one query or path parameter. */
export interface ParameterError {
  parameter: string
  detail: LocalizedMessage
}

export interface RestErrorOptions {
  /** Safe to show to the caller. A function is given the caller's language. */
  detail?: string | LocalizedMessage
  parameters?: readonly ParameterError[]
  headers?: HeaderRecord
  cause?: unknown
}

const BRAND = Symbol.for('@waybill/trpc-rest/RestError')

/** A failure at the level of HTTP. It is a `TRPCError`, so it is sound over RPC as well. */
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

  /** By brand, since a process may load this module twice: by `import` and `require`, or in two bundles. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== RestError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && BRAND in value
  }
}
