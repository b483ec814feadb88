import { mergeHeaders, type ResponseHeaders } from '../http/headers.ts'
import type { RequestState } from '../request/request-state.ts'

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
