import Negotiator from 'negotiator'
import type { Renderer, RouteMeta } from '../meta.ts'
import { RestError } from '../problems/rest-error.ts'
import { remember } from './remember.ts'

/** A representation that a route can give. */
export type Offer = { mediaType: string; contentType: string } & (
  { format: 'json' | 'xml' | 'csv' } | { format: 'custom'; render: Renderer }
)

const JSON_OFFER: Offer = { format: 'json', mediaType: 'application/json', contentType: 'application/json' }

/** JSON comes first, so it wins a tie. */
export function offersOf(meta: RouteMeta, formats: readonly string[]): Offer[] {
  const offers = new Map<string, Offer>([[JSON_OFFER.mediaType, JSON_OFFER]])
  const offer = (format: 'xml' | 'csv', mediaType: string): void => {
    offers.set(mediaType, { format, mediaType, contentType: `${mediaType}; charset=utf-8` })
  }
  if (formats.includes('xml')) for (const type of ['application/xml', 'text/xml']) offer('xml', type)
  if (formats.includes('csv') && meta.list) offer('csv', 'text/csv')
  for (const [mediaType, render] of Object.entries(meta.render ?? {})) {
    offers.set(mediaType, { format: 'custom', mediaType, contentType: `${mediaType}; charset=utf-8`, render })
  }
  return [...offers.values()]
}

/** @param vendor With `acme`, a request for `application/vnd.acme.v2+json` is one for JSON. */
export function offerChooser(
  offers: readonly Offer[],
  vendor: string | undefined,
): (accept: string | undefined) => Offer | undefined {
  const types = offers.map((offer) => offer.mediaType)
  const choose = remember((header): Offer | undefined => {
    // Parameters such as charset and version choose nothing here, and negotiator would want them matched.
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
    // A browser asks for HTML, then XML, then anything. The person at it would rather see JSON than XML.
    const isBrowser = first === 'text/html' && !types.includes('text/html')
    const choice = isBrowser && acceptable.includes('application/json') ? 'application/json' : acceptable[0]
    return offers.find((offer) => offer.mediaType === choice)
  })
  return (accept) => (!accept || accept === '*/*' ? offers[0] : choose(accept))
}

export function acceptsEvents(accept: string | undefined): boolean {
  return !accept || new Negotiator({ headers: { accept } }).mediaType(['text/event-stream']) !== undefined
}

export function notAcceptable(offers: readonly Pick<Offer, 'mediaType'>[]): RestError {
  const offered = offers.map((offer) => offer.mediaType).join(', ')
  return new RestError('NOT_ACCEPTABLE', { detail: (say) => say.notAcceptable(offered) })
}
