import type { Limits } from '../options.ts'
import { RestError } from '../problems/rest-error.ts'
import type { BodyLimits } from '../request/endpoint.ts'
import type { Route } from '../routes/route.ts'

export function resolveLimits({ body = 2 ** 20, depth = 32 }: Limits = {}): Required<Limits> {
  return { body, depth }
}

export function resolveBodyLimits(
  { meta, takesFiles }: Route,
  { body, depth }: Required<Limits>,
): BodyLimits {
  const files = meta.bodyLimit ?? body
  return { text: takesFiles ? Math.min(body, files) : files, files, depth }
}

export function createTooLargeError(limit: number): RestError {
  return new RestError('PAYLOAD_TOO_LARGE', { detail: (messages) => messages.bodyTooLarge(limit) })
}

export function createTooDeepError(limit: number): RestError {
  return new RestError('BODY_TOO_DEEP', { detail: (messages) => messages.tooDeep(limit) })
}

/** A two-byte field takes about a hundred bytes in memory, so a size limit alone is not enough. */
export const MAX_FORM_FIELDS = 10_000

export function createTooManyFieldsError(): RestError {
  return new RestError('PAYLOAD_TOO_LARGE', { detail: (messages) => messages.tooManyFields(MAX_FORM_FIELDS) })
}
