import type { Route } from '../routes/route.ts'
import type { Header } from './declared-headers.ts'
import type { OpenApiOptions } from './options.ts'
import type { Traits } from './traits.ts'

function text(description: string): Header {
  return { description, schema: { type: 'string' } }
}

function count(description: string): Header {
  return { description, schema: { type: 'integer', minimum: 0 } }
}

/** The headers that the adapter sends. A document lists each once, among its components. */
export const RESPONSE_HEADERS = {
  'Accept-Ranges': text('`bytes`: a part of the file can be asked for with `Range`.'),
  'Cache-Control': text('How the answer may be cached.'),
  'Content-Disposition': text('The name of the file.'),
  'Content-Language': text('The language of messages.'),
  'Content-Range': text('Which bytes these are, and the size of the whole file.'),
  Deprecation: text('When this operation was or will be deprecated, as `@` and Unix seconds (RFC 9745).'),
  ETag: text('Names this state of the resource, for a later conditional request.'),
  'Last-Modified': text('When the resource last changed, as an HTTP date.'),
  Link: text('Related URLs (RFC 8288): the pages of a list, or a `successor-version`.'),
  Location: text('The URL of the resource that the request made.'),
  'Request-Id': { ...text('The ID of this request.'), required: true },
  'Retry-After': count('Seconds to wait before asking again.'),
  Sunset: text('When this operation starts to answer 410, as an HTTP date (RFC 8594).'),
  'WWW-Authenticate': text('How to authenticate.'),
  'X-Total-Count': count('The number of elements on all pages, when they have been counted.'),
}

export type HeaderName = keyof typeof RESPONSE_HEADERS
export type HeaderMap = Record<string, Header | { $ref: string }>

export function headerRef(name: string): string {
  return `#/components/headers/${name}`
}

export function refer(sent: Partial<Record<HeaderName, unknown>>): HeaderMap {
  const names = Object.entries(sent).flatMap(([name, isSent]) => (isSent ? name : []))
  return Object.fromEntries(names.map((name) => [name, { $ref: headerRef(name) }]))
}

/** The headers of every answer, a failure or not. */
export function standingHeaders({ lifecycles }: Traits, { languages, versions }: OpenApiOptions): HeaderMap {
  return {
    ...refer({
      'Request-Id': true,
      'Content-Language': languages,
      Deprecation: lifecycles.some(({ deprecatedAt }) => deprecatedAt),
      Sunset: lifecycles.some(({ sunsetAt }) => sunsetAt),
      Link: lifecycles.some(({ successor }) => successor),
    }),
    ...(versions?.header && { [versions.header]: text('The version that answered.') }),
  }
}

export function successHeaders({ meta, answers }: Route, traits: Traits): HeaderMap {
  return refer({
    Location: meta.location,
    ETag: traits.hasEtag,
    'Last-Modified': traits.hasLastModified,
    'Cache-Control': meta.cacheControl ?? answers === 'events',
    'Retry-After': meta.retryAfter !== undefined,
    Link: meta.list,
    'X-Total-Count': meta.list,
    'Content-Disposition': traits.givesFile,
    'Accept-Ranges': traits.servesRanges,
  })
}
