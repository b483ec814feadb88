import type { Endpoint } from '../core/endpoint.ts'
import type { Exchange } from '../core/exchange.ts'
import type { RequestBody } from '../core/host.ts'
import { isRecord } from '../input/records.ts'
import { parseUrlEncoded, type Entry } from '../input/url-encoded.ts'
import { collect, decodeDocument } from './bytes.ts'
import {
  DEFAULT_CONTENT_TYPES,
  FORM_TYPE,
  isJson,
  MULTIPART_TYPE,
  parseContentType,
  refusalOf,
} from './content-type.ts'
import { readContent, type Content } from './content.ts'
import { verifyDigest } from './digest.ts'
import { isValueTooDeep, parseJson } from './json.ts'
import { MAX_FORM_FIELDS, tooDeep, tooLarge, tooManyFields, type BodyLimits } from './limits.ts'
import { malformedForm } from './multipart-parts.ts'
import { readMultipart } from './multipart.ts'
import { readRawFile } from './raw-file.ts'

/** A value has its own types, as JSON does. The entries of a form are text or files, and need coercing. */
export type Body = { kind: 'value'; value: unknown } | { kind: 'form'; entries: readonly Entry[] }

/** An empty body is no body, whatever its content type. Gives no promise when there is nothing to wait for. */
export function readBody(
  exchange: Exchange,
  { route, limits }: Endpoint,
): Promise<Body | undefined> | undefined {
  const { host } = exchange
  const { platform } = exchange.settings
  const body = host.body()
  if (!body) {
    const digest = host.header('content-digest')
    return digest === undefined
      ? undefined
      : collect(verifyDigest([], digest, platform), 0).then(() => undefined)
  }

  const content: Content = { request: host, body, platform }
  const type = parseContentType(host.header('content-type'))
  const { rawBody, contentTypes = DEFAULT_CONTENT_TYPES } = route.meta
  if (rawBody === undefined) {
    const refusal = refusalOf(type, contentTypes)
    if (refusal) return refuseUnlessEmpty(body, refusal)
  }

  if (body.parsed) return Promise.resolve(adoptParsed(body.parsed.value, type.value, limits))
  if (type.value === MULTIPART_TYPE) {
    return readMultipart(content, type.parameters.get('boundary'), limits, host).then(formOf)
  }
  if (rawBody !== undefined) {
    return readRawFile(content, limits.files, host).then((file) => formOf(file ? [[rawBody, file]] : []))
  }
  return readContent(content, limits.text).then((bytes) => parseText(bytes, type.value, limits))
}

async function refuseUnlessEmpty(body: RequestBody, refusal: Error): Promise<undefined> {
  if (body.parsed || !(await body.read(0))) throw refusal
}

function parseText(bytes: Uint8Array | undefined, mediaType: string, limits: BodyLimits): Body | undefined {
  if (!bytes) throw tooLarge(limits.text)
  if (bytes.length === 0) return undefined
  const text = decodeDocument(bytes)
  if (isJson(mediaType)) return { kind: 'value', value: parseJson(text, limits.depth) }
  // Any other type is one that the route's `contentTypes` lists, and its input is the text.
  if (mediaType !== FORM_TYPE) return { kind: 'value', value: text }
  const entries = parseUrlEncoded(text, MAX_FORM_FIELDS + 1)
  if (!entries) throw malformedForm()
  if (entries.length > MAX_FORM_FIELDS) throw tooManyFields()
  return formOf(entries)
}

function adoptParsed(value: unknown, mediaType: string, { depth }: BodyLimits): Body | undefined {
  if (value === undefined) return undefined
  if (isValueTooDeep(value, depth)) throw tooDeep(depth)
  return isRecord(value) && !isJson(mediaType) ? formOf(Object.entries(value)) : { kind: 'value', value }
}

function formOf(entries: readonly Entry[]): Body | undefined {
  return entries.length > 0 ? { kind: 'form', entries } : undefined
}
