import { TRPCError, type AnyTRPCRouter } from '@trpc/server'
import type { z } from 'zod'
import { formatError, type ProcedureFailure } from '../internals/trpc.ts'
import type { ProblemCode } from '../problem-codes.ts'
import { RestError } from '../problems/rest-error.ts'
import { TRPC_ERROR_CODE_MESSAGE } from './error-codes.ts'
import type { OpenApiErrorResponse } from './types.ts'

/** trpc-to-openapi's messages for these errors, which clients may match on. */
const MESSAGES: Partial<Record<ProblemCode, string>> = {
  NOT_FOUND: 'Not found',
  MALFORMED_BODY: 'Failed to parse request body',
  PAYLOAD_TOO_LARGE: 'Request body too large',
}

/** Hides an unexpected error's message and stack, which tRPC copies onto its wrapper. */
function toPublicError(error: TRPCError): TRPCError {
  const { code, cause } = error
  const isUnexpected = code === 'INTERNAL_SERVER_ERROR' && error.message === cause?.message
  const compatMessage = error instanceof RestError ? MESSAGES[error.problemCode] : undefined
  const message = isUnexpected ? TRPC_ERROR_CODE_MESSAGE[code] : compatMessage
  return message === undefined ? error : new TRPCError({ code, message, cause })
}

/** The output of the router's `errorFormatter`, plus the code's name and any zod issues. */
export function buildErrorBody(router: AnyTRPCRouter, failure: ProcedureFailure): OpenApiErrorResponse {
  const error = toPublicError(failure.error)
  const shape = formatError(router, { ...failure, error }) as { message?: string } | undefined
  const isInvalid = error.code === 'BAD_REQUEST' && /^\$?ZodError$/.test(error.cause?.name ?? '')
  return {
    ...shape,
    message: isInvalid ? 'Input validation failed' : (shape?.message ?? error.message),
    code: error.code,
    issues: isInvalid ? (error.cause as z.ZodError).issues : undefined,
  }
}
