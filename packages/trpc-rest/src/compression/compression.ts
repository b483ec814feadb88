import { appendHeader, type ResponseHeaders } from '../http/headers.ts'
import type { HostResponse } from '../http/host.ts'
import type { RequestState } from '../request/request-state.ts'

/** Selects a content encoding, if any. `Vary: Accept-Encoding` is added only to bodies large enough to compress. */
export function selectEncoding(
  { settings, host }: RequestState,
  body: string,
  headers: ResponseHeaders,
): string | undefined {
  if (body.length < settings.compressionThreshold || headers['cache-control']?.includes('no-transform'))
    return undefined
  appendHeader(headers, 'vary', 'Accept-Encoding')
  const accepted = host.header('accept-encoding')
  return accepted ? settings.chooseEncoding(accepted) : undefined
}

export async function compressResponse(
  { settings }: RequestState,
  encoding: string,
  status: number,
  headers: ResponseHeaders,
  body: string,
): Promise<HostResponse> {
  headers['content-encoding'] = encoding
  return { status, headers, body: await settings.platform.compress(encoding, body) }
}
