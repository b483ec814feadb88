import Negotiator from 'negotiator'
import type { Renderer, RouteMeta } from '../meta.ts'
import { RestError } from '../problems/rest-error.ts'
import { memoizeByHeader } from './memoize.ts'

/** A media type that a route can respond with. */
export type Representation = { mediaType: string; contentType: string } & (
  { format: 'json' | 'xml' | 'csv' } | { format: 'custom'; render: Renderer }
)

const JSON_REPRESENTATION: Representation = {
  format: 'json',
  mediaType: 'application/json',
  contentType: 'application/json',
}

/** JSON comes first, so it wins a tie. */
export function listRepresentations(meta: RouteMeta, formats: readonly string[]): Representation[] {
  const representations = new Map<string, Representation>([
    [JSON_REPRESENTATION.mediaType, JSON_REPRESENTATION],
  ])
  const representation = (format: 'xml' | 'csv', mediaType: string): void => {
    representations.set(mediaType, { format, mediaType, contentType: `${mediaType}; charset=utf-8` })
  }
  if (formats.includes('xml')) for (const type of ['application/xml', 'text/xml']) representation('xml', type)
  if (formats.includes('csv') && meta.list) representation('csv', 'text/csv')
  for (const [mediaType, render] of Object.entries(meta.render ?? {})) {
    representations.set(mediaType, {
      format: 'custom',
      mediaType,
      contentType: `${mediaType}; charset=utf-8`,
      render,
    })
  }
  return [...representations.values()]
}

/** @param vendor With `acme`, a request for `application/vnd.acme.v2+json` is one for JSON. */
export function createMediaTypeNegotiator(
  representations: readonly Representation[],
  vendor: string | undefined,
): (accept: string | undefined) => Representation | undefined {
  const types = representations.map((representation) => representation.mediaType)
  const choose = memoizeByHeader((header): Representation | undefined => {
    // Strip parameters such as charset and version, which negotiator would otherwise require to match.
    const accept = header.toLowerCase().replace(/;(?!\s*q=)[^;,]*/g, '')
    const negotiator = new Negotiator({ headers: { accept } })
    const wanted = negotiator.mediaTypes()
    const acceptable = negotiator.mediaTypes(types)

    const [first = ''] = wanted
    if (
      vendor &&
      first.startsWith(`application/vnd.${vendor.toLowerCase()}.`) &&
      /^[\w./-]+\+json$/.test(first)
    ) {
      return { format: 'json', mediaType: first, contentType: first }
    }
    // Browsers accept HTML, then XML, then anything. JSON is more useful to their users than XML.
    const isBrowser = first === 'text/html' && !types.includes('text/html')
    const choice = isBrowser && acceptable.includes('application/json') ? 'application/json' : acceptable[0]
    return representations.find((representation) => representation.mediaType === choice)
  })
  return (accept) => (!accept || accept === '*/*' ? representations[0] : choose(accept))
}

export function acceptsEvents(accept: string | undefined): boolean {
  return !accept || new Negotiator({ headers: { accept } }).mediaType(['text/event-stream']) !== undefined
}

export function createNotAcceptableError(
  representations: readonly Pick<Representation, 'mediaType'>[],
): RestError {
  const offered = representations.map((representation) => representation.mediaType).join(', ')
  return new RestError('NOT_ACCEPTABLE', { detail: (messages) => messages.notAcceptable(offered) })
}
