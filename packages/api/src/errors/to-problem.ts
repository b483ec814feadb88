import type { TRPCError } from '@trpc/server'
import { isUnreachable } from '@waybill/db'
import { type FieldLocation, type FieldProblem, RestError } from '@waybill/trpc-rest'
import { z } from 'zod'
import { asLanguage } from '../language.ts'
import { href } from '../paths.ts'
import { catalogue, type ErrorCode, isErrorCode } from './catalogue.ts'
import { generalErrors } from './general.ts'
import { type FieldPath, invalid, Refusal, refusal } from './refusal.ts'
import type { Problem } from './schemas.ts'
import { faultsOf } from './validation.ts'

export interface Occasion {
  language: string
  requestId: string
  instance: string
  /** Where in the request an input value came from. By default, the body. */
  locate?: (path: FieldPath) => FieldLocation
  /** The door's own words for a failure that it found itself, such as a 405 or broken JSON. */
  fromDoor?: { status: number; detail: string; errors?: FieldProblem[] | undefined }
}

/** The one place where an error becomes what a caller sees. */
export function toProblem(error: TRPCError, occasion: Occasion): Problem & { errors: FieldProblem[] } {
  const { requestId, instance, locate = pointerTo, fromDoor } = occasion
  const language = asLanguage(occasion.language)
  const known = asRefusal(error)
  const code = known?.errorCode ?? generalCode(error, fromDoor?.status ?? 400)
  const entry = catalogue[code]
  return {
    type: href`/errors/${code}`,
    title: entry.title[language],
    status: known?.status ?? entry.status,
    detail: known?.detail[language] ?? fromDoor?.detail ?? entry.meaning[language],
    instance,
    code,
    codeNumber: entry.number,
    requestId,
    errors:
      known?.faults.map(({ path, detail }) => ({ ...locate(path), detail: detail[language] })) ??
      fromDoor?.errors ??
      [],
  }
}

/** Undefined for a fault of the request that a door found. */
function asRefusal(error: TRPCError): Refusal | undefined {
  if (error instanceof Refusal) return error
  if (error instanceof RestError) return undefined
  if (error.code === 'BAD_REQUEST' && error.cause instanceof z.ZodError) {
    return invalid(...faultsOf(error.cause.issues.slice(0, MOST_FAULTS)).slice(0, MOST_FAULTS))
  }
  if (error.code !== 'INTERNAL_SERVER_ERROR') return undefined
  return refusal(isUnreachable(error.cause) ? 'UNAVAILABLE' : 'INTERNAL')
}

/** More than an order of the greatest size can have, but fewer than a body of junk would produce. */
const MOST_FAULTS = 10_000

function generalCode(error: TRPCError, status: number): ErrorCode {
  if (error instanceof RestError && isErrorCode(error.problemCode)) return error.problemCode
  const match = Object.entries(generalErrors).find(([, entry]) => entry.status === status)
  return (match?.[0] as ErrorCode | undefined) ?? 'VALIDATION_FAILED'
}

/** RFC 6901 §6. */
function pointerTo(path: FieldPath): FieldLocation {
  const escape = (key: PropertyKey): string =>
    encodeURIComponent(
      String(key)
        .replace(/\p{Surrogate}/gu, '\ufffd')
        .replaceAll('~', '~0')
        .replaceAll('/', '~1'),
    )
  return { pointer: ['#', ...path.map(escape)].join('/') }
}
