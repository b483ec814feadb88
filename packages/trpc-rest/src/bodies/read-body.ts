import type { RequestBody } from '../http/host.ts'
import type { Endpoint, BodyLimits } from '../request/endpoint.ts'
import type { RequestState } from '../request/request-state.ts'
import { isRecord } from '../shapes/records.ts'
import { collectBytes, decodeDocument } from './bytes.ts'
import {
  checkContentType,
  DEFAULT_CONTENT_TYPES,
  FORM_TYPE,
  isJson,
  MULTIPART_TYPE,
  parseContentType,
} from './content-type.ts'
import { readContent, type EncodedBody } from './content.ts'
import { verifyDigest } from './digest.ts'
import { isValueTooDeep, parseJson } from './json.ts'
import {
  createTooDeepError,
  createTooLargeError,
  createTooManyFieldsError,
  MAX_FORM_FIELDS,
} from './limits.ts'
import { createMalformedFormError } from './multipart-parser.ts'
import { readMultipart } from './multipart.ts'
import { readRawFile } from './raw-file.ts'
import { parseUrlEncoded, type Entry } from './url-encoded.ts'

/** A `value` is already typed, like JSON. The entries of a `form` are text or files and need coercion. */
export type Body = { kind: 'value'; value: unknown } | { kind: 'form'; entries: readonly Entry[] }

/** An empty body counts as no body, whatever its content type. Returns a promise only if there is something to read. */
export function readBody(
  state: RequestState,
  { route, limits }: Endpoint,
): Promise<Body | undefined> | undefined {
  const { host } = state
  const { platform } = state.settings
  const body = host.body()
  if (!body) {
    const digest = host.header('content-digest')
    return digest === undefined
      ? undefined
      : collectBytes(verifyDigest([], digest, platform), 0).then(() => undefined)
  }

  const content: EncodedBody = { request: host, body, platform }
  const type = parseContentType(host.header('content-type'))
  const { rawBody, contentTypes = DEFAULT_CONTENT_TYPES } = route.meta
  if (rawBody === undefined) {
    const error = checkContentType(type, contentTypes)
    if (error) return rejectUnlessEmpty(body, error)
  }

  if (body.parsed) return Promise.resolve(fromParsedBody(body.parsed.value, type.value, limits))
  if (type.value === MULTIPART_TYPE) {
    return readMultipart(content, type.parameters.get('boundary'), limits, host).then(toFormBody)
  }
  if (rawBody !== undefined) {
    return readRawFile(content, limits.files, host).then((file) => toFormBody(file ? [[rawBody, file]] : []))
  }
  return readContent(content, limits.text).then((bytes) => parseText(bytes, type.value, limits))
}

async function rejectUnlessEmpty(body: RequestBody, error: Error): Promise<undefined> {
  if (body.parsed || !(await body.read(0))) throw error
}

function parseText(bytes: Uint8Array | undefined, mediaType: string, limits: BodyLimits): Body | undefined {
  if (!bytes) throw createTooLargeError(limits.text)
  if (bytes.length === 0) return undefined
  const text = decodeDocument(bytes)
  if (isJson(mediaType)) return { kind: 'value', value: parseJson(text, limits.depth) }
  // Any other type is listed in the route's `contentTypes`, and the text itself is the input.
  if (mediaType !== FORM_TYPE) return { kind: 'value', value: text }
  const entries = parseUrlEncoded(text, MAX_FORM_FIELDS + 1)
  if (!entries) throw createMalformedFormError()
  if (entries.length > MAX_FORM_FIELDS) throw createTooManyFieldsError()
  return toFormBody(entries)
}

function fromParsedBody(value: unknown, mediaType: string, { depth }: BodyLimits): Body | undefined {
  if (value === undefined) return undefined
  if (isValueTooDeep(value, depth)) throw createTooDeepError(depth)
  return isRecord(value) && !isJson(mediaType) ? toFormBody(Object.entries(value)) : { kind: 'value', value }
}

function toFormBody(entries: readonly Entry[]): Body | undefined {
  return entries.length > 0 ? { kind: 'form', entries } : undefined
}
