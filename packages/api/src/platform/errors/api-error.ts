import { type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server'
import type { Message } from '@waybill/i18n'

/** One error of the catalogue. Codes and numbers are part of the contract: add, never change. */
export interface ErrorDefinition<DetailArgs = never> {
  code: string
  number: number
  status: number
  title: Message
  /** For the error's page: when it happens, and what to do. */
  meaning: Message
  /** What went wrong this time, built from the values passed to `createError`. */
  detail: (args: DetailArgs) => Message
}

/** A module's part of the catalogue. Each key is an error's code. */
export function defineErrors<Errors extends Record<string, Omit<ErrorDefinition, 'code'>>>(
  errors: Errors,
): { [Code in keyof Errors]: Errors[Code] & { code: Code } } {
  return Object.fromEntries(
    Object.entries(errors).map(([code, error]) => [code, { ...error, code }]),
  ) as never
}

export type FieldPath = readonly PropertyKey[]

/** What is wrong with one value of the input. */
export interface FieldError {
  path: FieldPath
  detail: Message
}

const TRPC_CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  410: 'NOT_FOUND',
  412: 'PRECONDITION_FAILED',
  413: 'PAYLOAD_TOO_LARGE',
  422: 'UNPROCESSABLE_CONTENT',
  429: 'TOO_MANY_REQUESTS',
  503: 'SERVICE_UNAVAILABLE',
}

/** An error of the catalogue, on its way to a caller whose language is not known yet. */
export class ApiError extends TRPCError {
  constructor(
    readonly definition: ErrorDefinition,
    readonly detail: Message,
    readonly fieldErrors: readonly FieldError[] = [],
    readonly status: number = definition.status,
  ) {
    super({ code: TRPC_CODES[status] ?? 'INTERNAL_SERVER_ERROR', message: detail.en })
  }

  /** Points at these fields of the input, each with the error's own detail. */
  at(...paths: FieldPath[]): ApiError {
    return this.withFieldErrors(paths.map((path) => ({ path, detail: this.detail })))
  }

  withFieldErrors(fieldErrors: readonly FieldError[]): ApiError {
    return new ApiError(this.definition, this.detail, fieldErrors, this.status)
  }

  /** An unknown resource is a 422 when the body names it, and a 404 when the path does. */
  asNotFound(): ApiError {
    return new ApiError(this.definition, this.detail, [], 404)
  }
}

type DetailArgsOf<Definition extends ErrorDefinition> = Parameters<Definition['detail']>[0]

export function createError<Definition extends ErrorDefinition>(
  definition: Definition,
  ...[args]: undefined extends DetailArgsOf<Definition>
    ? [DetailArgsOf<Definition>?]
    : [DetailArgsOf<Definition>]
): ApiError {
  return new ApiError(definition, definition.detail(args as never))
}

/** Throws the first error, if there is one, with the fields of all of them. */
export function throwIfAny(errors: readonly ApiError[]): void {
  if (errors[0]) throw errors[0].withFieldErrors(errors.flatMap(({ fieldErrors }) => fieldErrors))
}
