import {
  validateHeaderName,
  validateHeaderValue,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http'
import { pipeline } from 'node:stream/promises'
import { appendHeader } from '../http/headers.ts'
import type { FileSink, HostRequest, HostResponse, RequestBody } from '../http/host.ts'
import type { RequestInfo } from '../request-info.ts'
import { drainBody, getRequestBody, hasBody } from './body.ts'
import { PooledSignal } from './signal-pool.ts'
import { UploadStore } from './upload-store.ts'

export interface NodeHostOptions {
  basePath: string
  createContext:
    ((request: { req: IncomingMessage; res: ServerResponse; info: RequestInfo }) => unknown) | undefined
}

/** What Express adds when it mounts a handler under a path. */
type MountedRequest = IncomingMessage & { baseUrl?: string; originalUrl?: string }

export class NodeRequest implements HostRequest {
  readonly method: string
  readonly url: string
  readonly mount: string
  readonly #options: NodeHostOptions
  readonly #req: IncomingMessage
  readonly #headers: IncomingHttpHeaders
  readonly #res: ServerResponse
  readonly #next: (() => void) | undefined
  #pooledSignal: PooledSignal | undefined
  #uploads: UploadStore | undefined

  constructor(
    options: NodeHostOptions,
    req: MountedRequest,
    res: ServerResponse,
    next: (() => void) | undefined,
  ) {
    const { baseUrl = '', originalUrl = '' } = req
    // `basePath` may include the mount path or be relative to it.
    const includesMount = baseUrl !== '' && `${options.basePath}/`.startsWith(`${baseUrl}/`)
    this.method = req.method ?? 'GET'
    this.url = toOriginForm(includesMount ? originalUrl : (req.url ?? '/'))
    this.mount = includesMount ? '' : baseUrl
    this.#options = options
    this.#req = req
    this.#headers = req.headers
    this.#res = res
    this.#next = next
  }

  get signal(): AbortSignal {
    return (this.#pooledSignal ??= PooledSignal.acquire(this.#req.socket)).signal
  }

  header(name: string): string | undefined {
    const value = this.#headers[name]
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined
  }

  body(): RequestBody | undefined {
    return getRequestBody(this.#req)
  }

  createContext(info: RequestInfo): unknown {
    const { createContext } = this.#options
    return createContext ? createContext({ req: this.#req, res: this.#res, info }) : {}
  }

  createFile(): FileSink {
    return (this.#uploads ??= new UploadStore()).createFile()
  }

  passToNext(): boolean {
    this.#next?.()
    return this.#next !== undefined
  }

  send({ status, headers, body }: HostResponse): void {
    const res = this.#res
    // The application has already responded through the `res` in its context.
    if (res.headersSent) return this.#finish()

    const isBuffered = typeof body === 'string' || body instanceof Uint8Array
    const size = isBuffered ? Buffer.byteLength(body) : undefined
    if (size !== undefined) headers['content-length'] = String(size)
    this.#writeHead(status, headers)

    if (body === undefined || this.method === 'HEAD') res.end()
    // ASCII is identical in Latin-1, which Node copies without encoding.
    else if (isBuffered) res.end(body, size === body.length ? 'latin1' : 'utf8')
    else return this.#stream(body)
    this.#finish()
  }

  #stream(body: AsyncIterable<string | Uint8Array>): void {
    pipeline(body, this.#res)
      // The core has already reported the error, and `pipeline` has closed the connection.
      .catch(() => this.#pooledSignal?.abort())
      .finally(() => this.#finish())
  }

  #writeHead(status: number, headers: HostResponse['headers']): void {
    const res = this.#res
    const existing = res.getHeaderNames()
    if (existing.length > 0) {
      // If headers are already set, Node stores these one at a time, so an invalid one would leave the others set.
      for (const [name, value] of Object.entries(headers)) {
        validateHeaderName(name)
        validateHeaderValue(name, String(value))
      }
      for (const name of ['vary', 'link']) {
        if (existing.includes(name)) appendHeader(headers, name, String(res.getHeader(name)))
      }
    }
    try {
      res.writeHead(status, headers)
    } catch (cause) {
      // Otherwise the error response would reuse this response's reason phrase.
      res.statusMessage = ''
      throw cause
    }
  }

  #finish(): void {
    this.#pooledSignal?.release()
    if (this.#uploads) this.#uploads.remove().catch((cause: Error) => process.emitWarning(cause))
    if (!this.#req.complete && hasBody(this.#req)) drainBody(this.#req)
  }
}

/** Drops the origin that a proxy may send (RFC 9112 §3.2.2), and encodes bytes that Node has read as Latin-1. */
function toOriginForm(target: string): string {
  const url = target.startsWith('/') ? target : target.replace(/^https?:\/\/[^/?]*\/?/i, '/')
  return /[\x80-\xff]/.test(url)
    ? url.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
    : url
}
