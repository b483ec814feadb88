import { RestError } from '../problems/rest-error.ts'

/** A structured-field string (RFC 9651 §3.3.3), which is what the Idempotency-Key draft asks for. */
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/
const KEY = /^[ -~]{1,255}$/

/** Parses `Idempotency-Key`, quoted or not. Returns `undefined` if it is absent and throws if it is invalid. */
export function parseIdempotencyKey(
  header: string | readonly string[] | null | undefined,
): string | undefined {
  if (header === undefined || header === null) return undefined
  const text = (typeof header === 'string' ? header : header.join(', ')).trim()
  const key = text.startsWith('"') ? QUOTED.exec(text)?.[1]?.replace(/\\(.)/g, '$1') : text
  if (key !== undefined && KEY.test(key)) return key
  throw new RestError('IDEMPOTENCY_KEY_INVALID', { detail: (messages) => messages.idempotencyKeyInvalid })
}
