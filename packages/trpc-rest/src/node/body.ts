import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import type { RequestBody } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'

/** How long to keep discarding a rejected body before closing the connection. */
const DRAIN_TIMEOUT_MS = 10_000

export function hasBody({ headers, httpVersionMajor }: IncomingMessage): boolean {
  const length = headers['content-length']
  if (length !== undefined) return length !== '0'
  // Only in HTTP/1 do the headers tell whether a body follows.
  return headers['transfer-encoding'] !== undefined || httpVersionMajor !== 1
}

export function getRequestBody(req: IncomingMessage & { body?: unknown }): RequestBody | undefined {
  if (!hasBody(req)) return undefined
  if (!req.readableEnded) return new StreamedBody(req)
  // Continuing as if there were no body could run a mutation with the wrong input.
  if (req.body === undefined && req.readableDidRead) {
    throw new Error('Other middleware has read the request body, and has not left it in req.body.')
  }
  return wrapParsedBody(req.body)
}

class StreamedBody implements RequestBody {
  readonly #req: IncomingMessage

  constructor(req: IncomingMessage) {
    this.#req = req
  }

  /** Uses events, which are much cheaper than an async iterator. */
  read(limit: number): Promise<Uint8Array | undefined> {
    const req = this.#req
    return new Promise((resolve, reject) => {
      if (req.destroyed) return reject(createClientClosedError())
      const chunks: Buffer[] = []
      let size = 0
      req.on('data', (chunk: Buffer) => {
        if ((size += chunk.length) <= limit) return void chunks.push(chunk)
        chunks.length = 0
        resolve(undefined)
      })
      req.on('end', () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)))
      req.on('error', (cause) => reject(createClientClosedError(cause)))
    })
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      // Destroying the request would close the socket before the response is sent.
      yield* this.#req.iterator({ destroyOnReturn: false })
    } catch (cause) {
      throw createClientClosedError(cause)
    }
  }
}

/** Wraps the result that a framework's body parser left in `req.body`. */
function wrapParsedBody(value: unknown): RequestBody {
  const bytes = value instanceof Uint8Array ? value : new Uint8Array()
  return {
    ...(bytes !== value && { parsed: { value } }),
    read: (limit) => Promise.resolve(bytes.length > limit ? undefined : bytes),
    chunks: () => Readable.from([bytes]),
  }
}

function createClientClosedError(cause?: unknown): RestError {
  return new RestError('CLIENT_CLOSED_REQUEST', { cause })
}

/**
 * Closing while the client is still sending resets the connection, and many clients then lose the response (RFC 9112
 * §9.6). So the rest of the body is read and discarded for a limited time.
 */
export function drainBody(req: IncomingMessage): void {
  if (req.destroyed) return
  const timer = setTimeout(() => req.destroy(), DRAIN_TIMEOUT_MS).unref()
  req.once('close', () => clearTimeout(timer))
  req.on('data', () => undefined).resume()
}
