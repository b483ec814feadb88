import { TRPCError, type TRPC_ERROR_CODE_KEY } from '@trpc/server'
import { PROBLEM_CODE_BY_TRPC_CODE, PROBLEM_STATUS } from '../problem-codes.ts'

const CODES = Object.keys(PROBLEM_CODE_BY_TRPC_CODE) as TRPC_ERROR_CODE_KEY[]

function mapCodes<T>(getValue: (code: TRPC_ERROR_CODE_KEY) => T): Record<TRPC_ERROR_CODE_KEY, T> {
  return Object.fromEntries(CODES.map((code) => [code, getValue(code)])) as Record<TRPC_ERROR_CODE_KEY, T>
}

export const TRPC_ERROR_CODE_HTTP_STATUS = mapCodes<number>(
  (code) => PROBLEM_STATUS[PROBLEM_CODE_BY_TRPC_CODE[code]],
)

export const HTTP_STATUS_TRPC_ERROR_CODE: Record<number, TRPC_ERROR_CODE_KEY> = Object.fromEntries(
  CODES.filter((code) => code !== 'PARSE_ERROR').map((code) => [TRPC_ERROR_CODE_HTTP_STATUS[code], code]),
)

export const TRPC_ERROR_CODE_MESSAGE = mapCodes(
  (code) => code.charAt(0) + code.slice(1).toLowerCase().replaceAll('_', ' '),
)

/** Returns a `TRPCError` unchanged, and wraps anything else in a 500 that hides its message. */
export function getErrorFromUnknown(cause: unknown): TRPCError {
  const thrown = cause instanceof Error ? cause : undefined
  if (thrown?.name === 'TRPCError') return thrown as TRPCError
  const code = 'INTERNAL_SERVER_ERROR'
  const error = new TRPCError({ code, message: TRPC_ERROR_CODE_MESSAGE[code], cause: thrown })
  error.stack = thrown?.stack ?? error.stack
  return error
}
