import type { RequestInfo } from '../request-info.ts'
import type { ResponseHeaders } from './headers.ts'

export interface HostResponse {
  status: number
  /** The host adds `Content-Length`, unless the body is a stream. */
  headers: ResponseHeaders
  /** For HEAD, the host computes its length but does not send or start it. */
  body: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined
}

export interface RequestBody {
  /** Set when a framework has already read the body: the parsed value, or the bytes. */
  parsed?: { value: unknown }
  /** Reads the whole body. Returns `undefined` as soon as it exceeds the limit. */
  read(limit: number): Promise<Uint8Array | undefined>
  chunks(): AsyncIterable<Uint8Array>
}

/** Receives the content of one uploaded file. */
export interface FileSink {
  write(chunk: Uint8Array): void | Promise<void>
  end(name: string, type: string): File | Promise<File>
}

/** The interface between the core and a host (Node, fetch or Fastify) for one request. */
export interface HostRequest {
  readonly method: string
  /** The path and query, in ASCII, below `mount`. */
  readonly url: string
  /** The path that a framework has stripped from the URL. */
  readonly mount: string
  readonly signal: AbortSignal
  /** `name` must be lowercase. */
  header(name: string): string | undefined
  /** `undefined` when there is none. */
  body(): RequestBody | undefined
  createContext(info: RequestInfo): unknown
  /** The file lasts until the response has been sent. */
  createFile(): FileSink
  /** Passes an unmatched request to the next handler. Returns `false` if there is none. */
  passToNext(): boolean
  /** Throws before sending anything if a header is invalid. */
  send(response: HostResponse): void
}

export type DigestAlgorithm = 'sha-256' | 'sha-512'

export interface Digester {
  update(chunk: Uint8Array): void
  /** In base64. */
  finish(): string | Promise<string>
}

/** The runtime-specific implementations of compression and hashing. */
export interface Platform {
  /** Supported content encodings, in order of preference. */
  readonly encodings: readonly string[]
  compress(encoding: string, body: string): Promise<Uint8Array>
  decompress(encoding: string, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>
  createDigester(algorithm: DigestAlgorithm): Digester
}
