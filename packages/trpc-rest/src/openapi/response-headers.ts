import type { Route } from '../routes/route.ts'
import type { Header } from './declared-headers.ts'
import type { OpenApiOptions } from './options.ts'
import type { RouteFeatures } from './route-features.ts'

function describeStringHeader(description: string): Header {
  return { description, schema: { type: 'string' } }
}

function describeIntegerHeader(description: string): Header {
  return { description, schema: { type: 'integer', minimum: 0 } }
}

/** The headers that the adapter sends. A document lists each once, among its components. */
export const RESPONSE_HEADERS = {
  'Accept-Ranges': describeStringHeader('`bytes`: a part of the file can be asked for with `Range`.'),
  'Cache-Control': describeStringHeader('How the response may be cached.'),
  'Content-Disposition': describeStringHeader('The name of the file.'),
  'Content-Language': describeStringHeader('The language of messages.'),
  'Content-Range': describeStringHeader('Which bytes these are, and the size of the whole file.'),
  Deprecation: describeStringHeader(
    'When this operation was or will be deprecated, as `@` and Unix seconds (RFC 9745).',
  ),
  ETag: describeStringHeader('Identifies this state of the resource, for a later conditional request.'),
  'Last-Modified': describeStringHeader('When the resource last changed, as an HTTP date.'),
  Link: describeStringHeader('Related URLs (RFC 8288): the pages of a list, or a `successor-version`.'),
  Location: describeStringHeader('The URL of the resource that the request created.'),
  'Request-Id': { ...describeStringHeader('The ID of this request.'), required: true },
  'Retry-After': describeIntegerHeader('Seconds to wait before asking again.'),
  Sunset: describeStringHeader('When this operation starts to return 410, as an HTTP date (RFC 8594).'),
  'WWW-Authenticate': describeStringHeader('How to authenticate.'),
  'X-Total-Count': describeIntegerHeader('The number of elements on all pages, when they have been counted.'),
}

export type HeaderName = keyof typeof RESPONSE_HEADERS
export type HeaderMap = Record<string, Header | { $ref: string }>

export function toHeaderRef(name: string): string {
  return `#/components/headers/${name}`
}

export function toHeaderRefs(sent: Partial<Record<HeaderName, unknown>>): HeaderMap {
  const names = Object.entries(sent).flatMap(([name, isSent]) => (isSent ? name : []))
  return Object.fromEntries(names.map((name) => [name, { $ref: toHeaderRef(name) }]))
}

/** The headers of every response, including errors. */
export function getCommonHeaders(
  { lifecycles }: RouteFeatures,
  { languages, versions }: OpenApiOptions,
): HeaderMap {
  return {
    ...toHeaderRefs({
      'Request-Id': true,
      'Content-Language': languages,
      Deprecation: lifecycles.some(({ deprecatedAt }) => deprecatedAt),
      Sunset: lifecycles.some(({ sunsetAt }) => sunsetAt),
      Link: lifecycles.some(({ successor }) => successor),
    }),
    ...(versions?.header && {
      [versions.header]: describeStringHeader('The version that served the request.'),
    }),
  }
}

export function getSuccessHeaders({ meta, responseKind }: Route, features: RouteFeatures): HeaderMap {
  return toHeaderRefs({
    Location: meta.location,
    ETag: features.hasEtag,
    'Last-Modified': features.hasLastModified,
    'Cache-Control': meta.cacheControl ?? responseKind === 'events',
    'Retry-After': meta.retryAfter !== undefined,
    Link: meta.list,
    'X-Total-Count': meta.list,
    'Content-Disposition': features.returnsFile,
    'Accept-Ranges': features.supportsRanges,
  })
}
