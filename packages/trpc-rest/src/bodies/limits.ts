import type { Limits } from '../options.ts'
import { RestError } from '../problems/rest-error.ts'
import type { Route } from '../routes/route.ts'

/** In bytes after decompression. */
export interface BodyLimits {
  /** For what is parsed in memory: JSON, and the fields of a form. */
  text: number
  /** For all the files of a request together. */
  files: number
  depth: number
}

export function resolveLimits({ body = 2 ** 20, depth = 32 }: Limits = {}): Required<Limits> {
  return { body, depth }
}

export function bodyLimitsOf({ meta, takesFiles }: Route, { body, depth }: Required<Limits>): BodyLimits {
  const files = meta.bodyLimit ?? body
  return { text: takesFiles ? Math.min(body, files) : files, files, depth }
}

export function tooLarge(limit: number): RestError {
  return new RestError('PAYLOAD_TOO_LARGE', { detail: (say) => say.bodyTooLarge(limit) })
}

export function tooDeep(limit: number): RestError {
  return new RestError('BODY_TOO_DEEP', { detail: (say) => say.tooDeep(limit) })
}

/** A field of two bytes takes a hundred in memory, so a form's size alone is no bound. */
export const MAX_FORM_FIELDS = 10_000

export function tooManyFields(): RestError {
  return new RestError('PAYLOAD_TOO_LARGE', { detail: (say) => say.tooManyFields(MAX_FORM_FIELDS) })
}
