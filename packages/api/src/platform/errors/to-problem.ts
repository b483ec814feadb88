import type { TRPCError } from '@trpc/server'
import { isUnreachable } from '@waybill/db'
import { translate } from '@waybill/i18n'
import { type FieldLocation, type FieldProblem, RestError } from '@waybill/trpc-rest'
import { z } from 'zod'
import { href } from '../paths.ts'
import { ApiError, createError, type ErrorDefinition, type FieldPath } from './api-error.ts'
import { generalErrors } from './general.ts'
import type { Problem } from './schemas.ts'
import { createValidationError, toFieldErrors } from './validation.ts'

export interface ProblemContext {
  language: string
  requestId: string
  instance: string
  /** Where in the request an input value came from. By default, the body. */
  locate?: (path: FieldPath) => FieldLocation
  /** The transport's own message for an error that it found itself, such as a 405 or malformed JSON. */
  transportError?: { status: number; detail: string; errors?: FieldProblem[] | undefined }
}

/** The one place where an error becomes what a caller sees. */
export function toProblem(error: TRPCError, context: ProblemContext): Problem & { errors: FieldProblem[] } {
  const { language, requestId, instance, locate = toJsonPointer, transportError } = context
  const known = toApiError(error)
  const { code, number, status, title, meaning } =
    known?.definition ?? findGeneralError(error, transportError?.status ?? 400)
  return {
    type: href`/errors/${code}`,
    title: translate(title, language),
    status: known?.status ?? status,
    detail: known
      ? translate(known.detail, language)
      : (transportError?.detail ?? translate(meaning, language)),
    instance,
    code,
    codeNumber: number,
    requestId,
    errors:
      known?.fieldErrors.map(({ path, detail }) => ({
        ...locate(path),
        detail: translate(detail, language),
      })) ??
      transportError?.errors ??
      [],
  }
}

/** Undefined for an error in the request that a transport found. */
function toApiError(error: TRPCError): ApiError | undefined {
  if (error instanceof ApiError) return error
  if (error instanceof RestError) return undefined
  if (error.code === 'BAD_REQUEST' && error.cause instanceof z.ZodError) {
    return createValidationError(
      ...toFieldErrors(error.cause.issues.slice(0, MAX_FIELD_ERRORS)).slice(0, MAX_FIELD_ERRORS),
    )
  }
  if (error.code !== 'INTERNAL_SERVER_ERROR') return undefined
  return createError(isUnreachable(error.cause) ? generalErrors.UNAVAILABLE : generalErrors.INTERNAL)
}

/** More than the largest valid order can have, but bounded for a body of junk. */
const MAX_FIELD_ERRORS = 10_000

function findGeneralError(error: TRPCError, status: number): ErrorDefinition {
  const all: ErrorDefinition[] = Object.values(generalErrors)
  const named = error instanceof RestError ? all.find(({ code }) => code === error.problemCode) : undefined
  return named ?? all.find((each) => each.status === status) ?? generalErrors.VALIDATION_FAILED
}

/** RFC 6901 §6. */
function toJsonPointer(path: FieldPath): FieldLocation {
  const escape = (key: PropertyKey): string =>
    encodeURIComponent(
      String(key)
        .replace(/\p{Surrogate}/gu, '\ufffd')
        .replaceAll('~', '~0')
        .replaceAll('/', '~1'),
    )
  return { pointer: ['#', ...path.map(escape)].join('/') }
}
