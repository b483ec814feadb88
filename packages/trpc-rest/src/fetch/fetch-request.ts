import { collectBytes } from '../bodies/bytes.ts'
import type { FileSink, HostRequest, HostResponse, RequestBody } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'
import type { RequestInfo } from '../request-info.ts'
import { toBytes, toReadableStream } from './streams.ts'

/** A placeholder for the response, which does not exist yet. Headers set here are sent with it. */
export interface PendingResponse {
  headers: Headers
}

export type ContextFactory = (request: { req: Request; res: PendingResponse; info: RequestInfo }) => unknown

export class FetchRequest implements HostRequest {
  readonly method: string
  readonly url: string
  readonly mount = ''
  response: Response | undefined
  readonly #request: Request
  readonly #createContext: ContextFactory | undefined
  readonly #pending: PendingResponse = { headers: new Headers() }
  #controller: AbortController | undefined

  constructor(request: Request, createContext: ContextFactory | undefined) {
    this.method = request.method.toUpperCase()
    this.url = request.url.replace(/^[^/]*\/\/[^/]*|#.*/g, '')
    this.#request = request
    this.#createContext = createContext
  }

  /** Some runtimes report a disconnect through the request's signal, others only by cancelling the response stream. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      const controller = (this.#controller = new AbortController())
      if (this.#request.signal.aborted) controller.abort()
      else this.#request.signal.addEventListener('abort', () => controller.abort(), { once: true })
    }
    return this.#controller.signal
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  body(): RequestBody | undefined {
    const stream = this.#request.body as ReadableStream<Uint8Array> | null
    if (!stream || this.header('content-length') === '0') return undefined
    return { chunks: () => readChunks(stream), read: (limit) => collectBytes(readChunks(stream), limit) }
  }

  createContext(info: RequestInfo): unknown {
    return this.#createContext ? this.#createContext({ req: this.#request, res: this.#pending, info }) : {}
  }

  createFile(): FileSink {
    const chunks: Uint8Array<ArrayBuffer>[] = []
    return {
      write: (chunk) => void chunks.push(chunk as Uint8Array<ArrayBuffer>),
      end: (name, type) => new File(chunks, name, { type }),
    }
  }

  passToNext(): boolean {
    return false
  }

  send({ status, headers: responseHeaders, body }: HostResponse): void {
    const headers = new Headers(this.#pending.headers)
    for (const [name, value] of Object.entries(responseHeaders)) {
      if (name !== 'vary' && name !== 'link') headers.delete(name)
      for (const line of [value].flat()) headers.append(name, line)
    }

    const isBuffered = typeof body === 'string' || body instanceof Uint8Array
    const bytes = isBuffered ? (toBytes(body) as Uint8Array<ArrayBuffer>) : null
    if (bytes) headers.set('content-length', String(bytes.length))
    if (body === undefined || this.method === 'HEAD') this.response = new Response(null, { status, headers })
    else
      this.response = new Response(
        isBuffered ? bytes : toReadableStream(body, () => this.#controller?.abort()),
        {
          status,
          headers,
        },
      )
  }
}

async function* readChunks(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    // On some runtimes, cancelling would close the connection before the response is sent.
    yield* stream.values({ preventCancel: true })
  } catch (cause) {
    throw new RestError('CLIENT_CLOSED_REQUEST', { cause })
  }
}
