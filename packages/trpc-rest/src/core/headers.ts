import type { HeaderRecord } from '../options.ts'
import type { Exchange } from './exchange.ts'
import type { AnswerHeaders } from './host.ts'

/** The headers that every answer has, a failure or not. */
export function startHeaders(exchange: Exchange): AnswerHeaders {
  const { settings, endpoint, info } = exchange
  const headers: AnswerHeaders = { 'request-id': info.requestId, 'x-content-type-options': 'nosniff' }
  const vary = endpoint ? endpoint.vary : settings.vary.join(', ')
  if (vary) headers.vary = vary
  if (settings.chooseLanguage) headers['content-language'] = info.language
  settings.cors?.allow(exchange.host, headers)
  settings.versions?.announce(exchange, headers)
  endpoint?.schedule?.announce(headers)
  return headers
}

/** Adds the application's `responseHeaders`. */
export function addApplicationHeaders(exchange: Exchange, headers: AnswerHeaders): void {
  const { responseHeaders } = exchange.settings.options
  if (responseHeaders && exchange.hasContext)
    mergeHeaders(headers, responseHeaders(exchange.ctx, exchange.info))
}

/** `Vary` and `Link` are lists, so they grow. Any other header is replaced. */
export function mergeHeaders(headers: AnswerHeaders, extra: HeaderRecord | undefined): void {
  for (const [given, value] of Object.entries(extra ?? {})) {
    if (value === undefined) continue
    const name = given.toLowerCase()
    if (name === 'vary' || name === 'link') appendHeader(headers, name, [value].flat().join(', '))
    else headers[name] = value
  }
}

export function appendHeader(headers: AnswerHeaders, name: string, value: string): void {
  const earlier = headers[name]
  headers[name] = earlier === undefined ? value : `${String(earlier)}, ${value}`
}
