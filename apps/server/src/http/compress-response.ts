import type { IncomingMessage, ServerResponse } from 'node:http'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import Negotiator from 'negotiator'
import { bufferResponse } from './buffer-response.ts'

/** The same threshold as the REST adapter's. */
const MIN_COMPRESSED_BYTES = 1024

const acceptsGzip = (req: IncomingMessage): boolean => new Negotiator(req).encoding(['gzip']) === 'gzip'

/** For transports that have no compression of their own. */
export function compressResponse(req: IncomingMessage, res: ServerResponse): void {
  // A batch that streams its results must not wait for the last.
  if (!acceptsGzip(req) || 'trpc-accept' in req.headers) return
  bufferResponse(res, async (body) => {
    // Checked again, because signing or encrypting a response removes `Accept-Encoding`.
    if (!body || body.length < MIN_COMPRESSED_BYTES || !acceptsGzip(req)) return undefined
    const compressed = await promisify(gzip)(body)
    res.appendHeader('Vary', 'Accept-Encoding')
    res.setHeader('Content-Encoding', 'gzip').setHeader('Content-Length', compressed.length)
    return compressed
  })
}
