import type { Route } from '../routes/route.ts'
import type { JsonSchema } from './json-schema.ts'
import type { OpenApiOptions } from './options.ts'
import type { Parameter } from './parameters.ts'
import type { RouteFeatures } from './route-features.ts'

const TEXT = { type: 'string' }
const FLAG = { type: 'boolean' }

function createHeaderParameter(name: string, description: string, schema: JsonSchema = TEXT): Parameter {
  return { name, in: 'header', description, schema }
}

function createQueryParameter(name: string, description: string, schema: JsonSchema): Parameter {
  return { name, in: 'query', description, schema }
}

function* listFormatParameters(
  { meta, responseKind }: Route,
  features: RouteFeatures,
  options: OpenApiOptions,
): Generator<Parameter> {
  if (options.fields && (features.returnsData || responseKind === 'events')) {
    const description =
      `Keeps only these fields of ${meta.list ? 'each element' : 'the response'}, even where the schema requires ` +
      'others. A dot selects a nested field: `a.b`.'
    yield {
      ...createQueryParameter('fields', description, { type: 'array', items: TEXT }),
      style: 'form',
      explode: false,
    }
  }
  if (!features.returnsData) return
  if (options.pretty) yield createQueryParameter('pretty', 'Indents the response.', FLAG)
  if (options.envelope) {
    const data = meta.list ? '`data` is `{ list, pagination }`' : '`data` is the documented body'
    const description =
      `Wraps the response in \`{ code, message, data, timestamp, traceId }\`, where ${data}. ` +
      'A failure keeps its status and is wrapped too, as `application/json` with `errors`.'
    yield createQueryParameter('envelope', description, FLAG)
  }
}

function* listConditionalParameters(route: Route, features: RouteFeatures): Generator<Parameter> {
  if (route.ifMatchField !== undefined) {
    yield createHeaderParameter(
      'If-Match',
      'The `ETag` last read. Returns 412 if the resource has changed since.',
    )
  }
  if (features.supportsRevalidation && features.hasEtag) {
    yield createHeaderParameter(
      'If-None-Match',
      'The `ETag` of a cached copy. Returns 304 if it is still current.',
    )
  }
  if (features.supportsRevalidation && features.hasLastModified) {
    yield createHeaderParameter(
      'If-Modified-Since',
      'An HTTP date. Returns 304 if nothing has changed since.',
    )
  }
  if (features.supportsRanges) {
    yield createHeaderParameter('Range', 'One range of bytes, such as `bytes=0-1023`.')
    yield createHeaderParameter(
      'If-Range',
      'An `ETag` or a date. If the file has changed, all of it is sent.',
    )
  }
  if (route.responseKind === 'events' && route.inputFields.has('lastEventId')) {
    yield createHeaderParameter('Last-Event-ID', 'Resumes the stream after this event.')
  }
}

/** The version goes in the server URL if possible. Otherwise the first of these parameters carries it. */
function listVersionParameters({ versions, apiVersion }: OpenApiOptions): Parameter[] {
  if (!versions || versions.path) return []
  const description = 'The version of the API.'
  const schema = { type: 'string', enum: [apiVersion] }
  return [
    ...(versions.header === undefined ? [] : [createHeaderParameter(versions.header, description, schema)]),
    ...(versions.query === undefined ? [] : [createQueryParameter(versions.query, description, schema)]),
  ].map((parameter, index) => ({
    ...parameter,
    required: (index === 0 && apiVersion !== versions.default) || undefined,
  }))
}

/** The parameters that the adapter reads itself. An input field of the same name takes a query parameter's place. */
export function listFeatureParameters(
  route: Route,
  features: RouteFeatures,
  options: OpenApiOptions,
): Parameter[] {
  const languages = [...new Set(['en', ...Object.keys(options.languages ?? {})])].map((tag) => `\`${tag}\``)
  return [
    ...listFormatParameters(route, features, options),
    ...listConditionalParameters(route, features),
    ...listVersionParameters(options),
    ...(options.languages
      ? [createHeaderParameter('Accept-Language', `The language of messages: ${languages.join(', ')}.`)]
      : []),
    createHeaderParameter(
      'Request-Id',
      'An ID for this request, which the response repeats if it is well-formed.',
    ),
  ].filter((parameter) => parameter.in === 'header' || !route.inputFields.has(parameter.name))
}
