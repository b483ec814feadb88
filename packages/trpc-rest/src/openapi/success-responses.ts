import { listRepresentations } from '../negotiation/media-type.ts'
import { composeExample } from './examples.ts'
import { BINARY } from './json-schema.ts'
import type { OpenApiOptions } from './options.ts'
import { getFileMediaTypes, type MediaType } from './request-body.ts'
import { getSuccessHeaders, toHeaderRefs, type HeaderMap } from './response-headers.ts'
import type { RouteFeatures } from './route-features.ts'
import type { RouteSchemas } from './route-schemas.ts'

export interface Response {
  description: string
  headers?: HeaderMap
  content?: Record<string, MediaType>
}

const DESCRIPTIONS = {
  200: 'Success.',
  201: 'Created.',
  202: 'Accepted. The work continues in the background.',
  203: 'Success, from a copy.',
  204: 'Success, with no body.',
}

const TEXT_FORMATS = {
  xml: 'The JSON as XML. The root is `<response>`, the elements of an array are `<item>`, and null is `nil="true"`.',
  csv: 'A row of field names, then a row for each element.',
  custom: undefined,
}

const EVENTS =
  'Server-sent events with JSON as their data. The last is named `end`, or `problem` with a problem document.'

function buildDataContent(
  schemas: RouteSchemas,
  { formats = [], versions, apiVersion }: OpenApiOptions,
): Response['content'] {
  const { route, output, example, resolve } = schemas
  const json = { schema: output, example: example.output ?? composeExample(output, resolve) }
  const content: Record<string, MediaType> = {}
  if (versions?.mediaType !== undefined) {
    content[`application/vnd.${versions.mediaType}.${apiVersion}+json`.toLowerCase()] = json
  }
  for (const { mediaType, format } of listRepresentations(route.meta, formats)) {
    content[mediaType] =
      format === 'json' ? json : { schema: { type: 'string', description: TEXT_FORMATS[format] } }
  }
  // A value that may be a file is sent as one, under its own type.
  return route.outputShape.allows('file') ? { ...content, '*/*': { schema: BINARY } } : content
}

function buildContent(schemas: RouteSchemas, options: OpenApiOptions): Response['content'] {
  switch (schemas.route.responseKind) {
    case 'nothing':
      return undefined
    case 'events':
      return { 'text/event-stream': { schema: { type: 'string', description: EVENTS } } }
    case 'file': {
      const types = getFileMediaTypes(schemas.output, schemas)
      return Object.fromEntries(
        (types.length > 0 ? types : ['*/*']).map((type) => [type, { schema: BINARY }]),
      )
    }
    default:
      return buildDataContent(schemas, options)
  }
}

/** @param headers The headers that every status has. */
export function buildSuccessResponses(
  schemas: RouteSchemas,
  features: RouteFeatures,
  options: OpenApiOptions,
  headers: HeaderMap,
): Record<number, Response> {
  const { route } = schemas
  const { successStatus, successDescription } = route.meta
  const status =
    route.responseKind === 'events' ? 200 : (successStatus ?? (route.responseKind === 'nothing' ? 204 : 200))
  const success = {
    description: successDescription ?? DESCRIPTIONS[status],
    headers: { ...headers, ...getSuccessHeaders(route, features) },
    content: status === 204 ? undefined : buildContent(schemas, options),
  }

  const responses: Record<number, Response> = { [status]: success }
  if (successStatus === undefined && route.responseKind !== 'events' && route.outputShape.optional) {
    responses[204] ??= { description: DESCRIPTIONS[204], headers }
  }
  if (features.supportsRanges) {
    responses[206] = {
      description: 'The part of the file that `Range` asked for.',
      headers: { ...success.headers, ...toHeaderRefs({ 'Content-Range': true, 'Cache-Control': true }) },
      content: success.content,
    }
  }
  if (features.supportsRevalidation) {
    responses[304] = {
      description: 'Not modified: the cached copy is current.',
      headers: {
        ...headers,
        ...toHeaderRefs({ ETag: features.hasEtag, 'Last-Modified': features.hasLastModified }),
      },
    }
  }
  return responses
}
