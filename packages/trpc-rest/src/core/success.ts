import { compressResponse, selectEncoding } from '../compression/compression.ts'
import { hashContent } from '../conditional/content-hash.ts'
import { formatEntityTag } from '../conditional/entity-tag.ts'
import { isNotModified, toHttpDate } from '../conditional/preconditions.ts'
import { buildDownloadResponse, isDownload } from '../downloads/download.ts'
import { wrapSuccess } from '../envelope/envelope.ts'
import { buildEventStreamResponse, isEventSource } from '../events/event-stream.ts'
import { selectFields } from '../fields/fields.ts'
import { serialize } from '../formats/serialize.ts'
import { mergeHeaders, type ResponseHeaders } from '../http/headers.ts'
import type { HostResponse } from '../http/host.ts'
import { addPaginationLinks } from '../lists/links.ts'
import type { ListOutput } from '../meta.ts'
import { createNotAcceptableError } from '../negotiation/media-type.ts'
import type { Endpoint } from '../request/endpoint.ts'
import type { RequestState } from '../request/request-state.ts'
import { addApplicationHeaders, createBaseHeaders } from './headers.ts'

/** Converts a procedure's output into a response. */
export function buildSuccessResponse(
  state: RequestState,
  endpoint: Endpoint,
  output: unknown,
): HostResponse | Promise<HostResponse> {
  const { meta, responseKind } = endpoint.route
  const headers = createBaseHeaders(state)
  const location = endpoint.location?.(output)
  if (location !== undefined) headers.location = state.base + location
  if (meta.cacheControl !== undefined) headers['cache-control'] = meta.cacheControl
  if (meta.retryAfter !== undefined) headers['retry-after'] = String(meta.retryAfter)
  if (meta.lastModified !== undefined) {
    const date = toHttpDate(getField(output, meta.lastModified))
    if (date !== undefined) headers['last-modified'] = date
  }
  addApplicationHeaders(state, headers)

  const overrides = state.settings.compat.onSuccess?.(state, output)
  if (overrides) mergeHeaders(headers, overrides.headers)
  const status = overrides?.status ?? meta.successStatus ?? (output === undefined ? 204 : 200)

  if (status === 204) return { status, headers, body: undefined }
  if (output === undefined) return { status, headers, body: '' }
  if (responseKind !== 'data') {
    if (isDownload(output)) return buildDownloadResponse(state, status, headers, output)
    if (isEventSource(output)) return buildEventStreamResponse(state, headers, output)
  }
  return buildDataResponse(state, endpoint, status, headers, output)
}

function buildDataResponse(
  state: RequestState,
  { route, representations }: Endpoint,
  status: number,
  headers: ResponseHeaders,
  output: unknown,
): HostResponse | Promise<HostResponse> {
  const { representation, settings, fields, isRead } = state
  const { list = false, versionField } = route.meta
  if (!representation) throw createNotAcceptableError(representations)

  let value = list ? addPaginationLinks(state, output as ListOutput, headers) : output
  if (fields && representation.format !== 'custom') value = selectFields(value, fields, list)
  const useEnvelope =
    state.enveloped === true && (representation.format === 'json' || representation.format === 'xml')
  let body = serialize(state, route, representation, value)
  const encoding = selectEncoding(state, body, headers)

  if (versionField !== undefined || (isRead && settings.options.etag !== false)) {
    // Hash before wrapping, because an envelope's timestamp and traceId change on every request.
    const hash = hashContent(useEnvelope ? `envelope ${body}` : body)
    const version = versionField === undefined ? undefined : getField(output, versionField)
    headers.etag ??= formatEntityTag(hash, version, encoding)
  }
  if (isRead && status === 200 && isNotModified(state.host, headers)) {
    return { status: 304, headers, body: undefined }
  }

  if (useEnvelope) body = serialize(state, route, representation, wrapSuccess(value, list, state.info))
  headers['content-type'] ??= representation.contentType
  return encoding === undefined
    ? { status, headers, body }
    : compressResponse(state, encoding, status, headers, body)
}

function getField(output: unknown, name: string): unknown {
  return (output as Record<string, unknown> | null | undefined)?.[name]
}
