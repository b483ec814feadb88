import type { Exchange } from '../core/exchange.ts'
import { appendHeader } from '../core/headers.ts'
import type { Answer, AnswerHeaders } from '../core/host.ts'

/** The coding to send this body in, if any. Only a body large enough to compress varies by `Accept-Encoding`. */
export function encodingFor(
  { settings, host }: Exchange,
  body: string,
  headers: AnswerHeaders,
): string | undefined {
  if (body.length < settings.compressFrom || headers['cache-control']?.includes('no-transform'))
    return undefined
  appendHeader(headers, 'vary', 'Accept-Encoding')
  const accepted = host.header('accept-encoding')
  return accepted ? settings.chooseEncoding(accepted) : undefined
}

export async function compressed(
  { settings }: Exchange,
  encoding: string,
  status: number,
  headers: AnswerHeaders,
  body: string,
): Promise<Answer> {
  headers['content-encoding'] = encoding
  return { status, headers, body: await settings.platform.compress(encoding, body) }
}
