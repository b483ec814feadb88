import { compressed, encodingFor } from '../compression/compression.ts'
import { contentHash } from '../conditional/content-hash.ts'
import { entityTag } from '../conditional/entity-tag.ts'
import { httpDateOf, isNotModified } from '../conditional/preconditions.ts'
import { answerWithDownload, isDownload } from '../downloads/download.ts'
import { wrapSuccess } from '../envelope/envelope.ts'
import { answerWithEvents, isEventSource } from '../events/event-stream.ts'
import { trimOutput } from '../fields/fields.ts'
import { serialize } from '../formats/serialize.ts'
import { linkList } from '../lists/links.ts'
import type { ListOutput } from '../meta.ts'
import { notAcceptable } from '../negotiation/media-type.ts'
import type { Endpoint } from './endpoint.ts'
import type { Exchange } from './exchange.ts'
import { addApplicationHeaders, mergeHeaders, startHeaders } from './headers.ts'
import type { Answer, AnswerHeaders } from './host.ts'

/** Turns what a procedure returned into an answer. */
export function answerWith(
  exchange: Exchange,
  endpoint: Endpoint,
  output: unknown,
): Answer | Promise<Answer> {
  const { meta, answers } = endpoint.route
  const headers = startHeaders(exchange)
  const location = endpoint.location?.(output)
  if (location !== undefined) headers.location = exchange.base + location
  if (meta.cacheControl !== undefined) headers['cache-control'] = meta.cacheControl
  if (meta.retryAfter !== undefined) headers['retry-after'] = String(meta.retryAfter)
  if (meta.lastModified !== undefined) {
    const date = httpDateOf(fieldOf(output, meta.lastModified))
    if (date !== undefined) headers['last-modified'] = date
  }
  addApplicationHeaders(exchange, headers)

  const amendment = exchange.settings.dialect.onSuccess?.(exchange, output)
  if (amendment) mergeHeaders(headers, amendment.headers)
  const status = amendment?.status ?? meta.successStatus ?? (output === undefined ? 204 : 200)

  if (status === 204) return { status, headers, body: undefined }
  if (output === undefined) return { status, headers, body: '' }
  if (answers !== 'data') {
    if (isDownload(output)) return answerWithDownload(exchange, status, headers, output)
    if (isEventSource(output)) return answerWithEvents(exchange, headers, output)
  }
  return answerWithData(exchange, endpoint, status, headers, output)
}

function answerWithData(
  exchange: Exchange,
  { route, offers }: Endpoint,
  status: number,
  headers: AnswerHeaders,
  output: unknown,
): Answer | Promise<Answer> {
  const { offer, settings, fields, isRead } = exchange
  const { list = false, versionField } = route.meta
  if (!offer) throw notAcceptable(offers)

  let value = list ? linkList(exchange, output as ListOutput, headers) : output
  if (fields && offer.format !== 'custom') value = trimOutput(value, fields, list)
  const wraps = exchange.enveloped === true && (offer.format === 'json' || offer.format === 'xml')
  let body = serialize(exchange, route, offer, value)
  const encoding = encodingFor(exchange, body, headers)

  if (versionField !== undefined || (isRead && settings.options.etag !== false)) {
    // Hashed before it is wrapped, since an envelope's timestamp and traceId are new each time.
    const hash = contentHash(wraps ? `envelope ${body}` : body)
    const version = versionField === undefined ? undefined : fieldOf(output, versionField)
    headers.etag ??= entityTag(hash, version, encoding)
  }
  if (isRead && status === 200 && isNotModified(exchange.host, headers)) {
    return { status: 304, headers, body: undefined }
  }

  if (wraps) body = serialize(exchange, route, offer, wrapSuccess(value, list, exchange.info))
  headers['content-type'] ??= offer.contentType
  return encoding === undefined
    ? { status, headers, body }
    : compressed(exchange, encoding, status, headers, body)
}

function fieldOf(output: unknown, name: string): unknown {
  return (output as Record<string, unknown> | null | undefined)?.[name]
}
