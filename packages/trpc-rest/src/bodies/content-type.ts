import { RestError } from '../problems/rest-error.ts'
import { parseHeaderValue, type HeaderValue } from './header-value.ts'

export const JSON_TYPE = 'application/json'
export const FORM_TYPE = 'application/x-www-form-urlencoded'
export const MULTIPART_TYPE = 'multipart/form-data'

/** Used when a route does not set `contentTypes`. */
export const DEFAULT_CONTENT_TYPES: readonly string[] = [JSON_TYPE, FORM_TYPE, MULTIPART_TYPE]

const PLAIN_JSON = parseHeaderValue(JSON_TYPE)

export function parseContentType(header: string | undefined): HeaderValue {
  return header === JSON_TYPE ? PLAIN_JSON : parseHeaderValue(header ?? '')
}

/** Types such as `application/merge-patch+json` are JSON too (RFC 6839 §3.1). */
export function isJson(mediaType: string): boolean {
  return mediaType === JSON_TYPE || mediaType.endsWith('+json')
}

/** Returns a 415 error if a body of this type cannot be read. */
export function checkContentType(
  { value, parameters }: HeaderValue,
  accepted: readonly string[],
): RestError | undefined {
  if (!accepted.includes(value) && !(isJson(value) && accepted.includes(JSON_TYPE))) {
    const list = accepted.join(', ')
    return new RestError('UNSUPPORTED_MEDIA_TYPE', {
      detail: (messages) => messages.unsupportedMediaType(list),
      headers: { accept: list },
    })
  }
  const charset = parameters.get('charset')
  // Some clients label every multipart body as Latin-1. Its parts are checked individually instead.
  if (charset === undefined || value === MULTIPART_TYPE || /^(?:utf-?8|us-ascii)$/i.test(charset))
    return undefined
  return new RestError('UNSUPPORTED_MEDIA_TYPE', { detail: (messages) => messages.unsupportedCharset })
}
