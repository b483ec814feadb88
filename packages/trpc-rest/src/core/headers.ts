import type { HeaderRecord } from '../options.ts'
import type { ResponseHeaders } from './host.ts'
import type { RequestState } from './request-state.ts'

/** The headers of every response, including errors. */
export function createBaseHeaders(state: RequestState): ResponseHeaders {
  const { settings, endpoint, info } = state
  const headers: ResponseHeaders = { 'request-id': info.requestId, 'x-content-type-options': 'nosniff' }
  const vary = endpoint ? endpoint.vary : settings.vary.join(', ')
  if (vary) headers.vary = vary
  if (settings.chooseLanguage) headers['content-language'] = info.language
  settings.cors?.addHeaders(state.host, headers)
  settings.versions?.addHeaders(state, headers)
  endpoint?.schedule?.addHeaders(headers)
  return headers
}

/** Adds the application's `responseHeaders`. */
export function addApplicationHeaders(state: RequestState, headers: ResponseHeaders): void {
  const { responseHeaders } = state.settings.options
  if (responseHeaders && state.hasContext) mergeHeaders(headers, responseHeaders(state.ctx, state.info))
}

/** `Vary` and `Link` are lists, so values are appended. Any other header is replaced. */
export function mergeHeaders(headers: ResponseHeaders, extra: HeaderRecord | undefined): void {
  for (const [rawName, value] of Object.entries(extra ?? {})) {
    if (value === undefined) continue
    const name = rawName.toLowerCase()
    if (name === 'vary' || name === 'link') appendHeader(headers, name, [value].flat().join(', '))
    else headers[name] = value
  }
}

export function appendHeader(headers: ResponseHeaders, name: string, value: string): void {
  const existing = headers[name]
  headers[name] = existing === undefined ? value : `${String(existing)}, ${value}`
}
