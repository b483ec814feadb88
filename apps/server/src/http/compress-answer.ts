import type { IncomingMessage, ServerResponse } from 'node:http'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import Negotiator from 'negotiator'
import { holdAnswer } from './hold-answer.ts'

/** The REST adapter's. */
const SMALLEST = 1024

const takesGzip = (req: IncomingMessage): boolean => new Negotiator(req).encoding(['gzip']) === 'gzip'

/** For the doors that do not compress by themselves. */
export function compressAnswer(req: IncomingMessage, res: ServerResponse): void {
  // A batch that streams its results must not wait for the last.
  if (!takesGzip(req) || 'trpc-accept' in req.headers) return
  holdAnswer(res, async (body) => {
    // Asked again, since signing or encrypting an answer withdraws the offer.
    if (!body || body.length < SMALLEST || !takesGzip(req)) return undefined
    const compressed = await promisify(gzip)(body)
    res.appendHeader('Vary', 'Accept-Encoding')
    res.setHeader('Content-Encoding', 'gzip').setHeader('Content-Length', compressed.length)
    return compressed
  })
}
