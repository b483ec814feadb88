import { offersOf } from '../negotiation/media-type.ts'
import { composeExample } from './examples.ts'
import { BINARY } from './json-schema.ts'
import type { OpenApiOptions } from './options.ts'
import { typesOfFile, type MediaType } from './request-body.ts'
import { refer, successHeaders, type HeaderMap } from './response-headers.ts'
import type { RouteSchemas } from './route-schemas.ts'
import type { Traits } from './traits.ts'

export interface Response {
  description: string
  headers?: HeaderMap
  content?: Record<string, MediaType>
}

const DESCRIPTIONS = {
  200: 'Success.',
  201: 'Created.',
  202: 'Accepted. The work goes on in the background.',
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

function dataContent(
  schemas: RouteSchemas,
  { formats = [], versions, apiVersion }: OpenApiOptions,
): Response['content'] {
  const { route, output, example, resolve } = schemas
  const json = { schema: output, example: example.output ?? composeExample(output, resolve) }
  const content: Record<string, MediaType> = {}
  if (versions?.mediaType !== undefined) {
    content[`application/vnd.${versions.mediaType}.${apiVersion}+json`.toLowerCase()] = json
  }
  for (const { mediaType, format } of offersOf(route.meta, formats)) {
    content[mediaType] =
      format === 'json' ? json : { schema: { type: 'string', description: TEXT_FORMATS[format] } }
  }
  // A value that may be a file is sent as one, under its own type.
  return route.outputShape.allows('file') ? { ...content, '*/*': { schema: BINARY } } : content
}

function contentOf(schemas: RouteSchemas, options: OpenApiOptions): Response['content'] {
  switch (schemas.route.answers) {
    case 'nothing':
      return undefined
    case 'events':
      return { 'text/event-stream': { schema: { type: 'string', description: EVENTS } } }
    case 'file': {
      const types = typesOfFile(schemas.output, schemas)
      return Object.fromEntries(
        (types.length > 0 ? types : ['*/*']).map((type) => [type, { schema: BINARY }]),
      )
    }
    default:
      return dataContent(schemas, options)
  }
}

/** @param headers Those that the answer has whatever its status. */
export function successResponses(
  schemas: RouteSchemas,
  traits: Traits,
  options: OpenApiOptions,
  headers: HeaderMap,
): Record<number, Response> {
  const { route } = schemas
  const { successStatus, successDescription } = route.meta
  const status =
    route.answers === 'events' ? 200 : (successStatus ?? (route.answers === 'nothing' ? 204 : 200))
  const success = {
    description: successDescription ?? DESCRIPTIONS[status],
    headers: { ...headers, ...successHeaders(route, traits) },
    content: status === 204 ? undefined : contentOf(schemas, options),
  }

  const responses: Record<number, Response> = { [status]: success }
  if (successStatus === undefined && route.answers !== 'events' && route.outputShape.optional) {
    responses[204] ??= { description: DESCRIPTIONS[204], headers }
  }
  if (traits.servesRanges) {
    responses[206] = {
      description: 'The part of the file that `Range` asked for.',
      headers: { ...success.headers, ...refer({ 'Content-Range': true, 'Cache-Control': true }) },
      content: success.content,
    }
  }
  if (traits.revalidates) {
    responses[304] = {
      description: 'Not modified: the copy already held is current.',
      headers: { ...headers, ...refer({ ETag: traits.hasEtag, 'Last-Modified': traits.hasLastModified }) },
    }
  }
  return responses
}
