import type { TRPCError } from '@trpc/server'
import type { HeaderRecord } from '../options.ts'
import type { Problem } from '../problems/problem.ts'
import type { RequestInfo } from '../request-info.ts'
import type { RequestState } from './request-state.ts'

/** Names are in lower case. */
export type ResponseHeaders = Record<string, string | string[]>

export interface HostResponse {
  status: number
  /** The host adds `Content-Length`, unless the body is a stream. */
  headers: ResponseHeaders
  /** On HEAD, the host measures it but neither sends nor starts it. */
  body: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined
}

export interface RequestBody {
  /** Set when a framework has already read the body: the parsed value, or the bytes. */
  parsed?: { value: unknown }
  /** All of it, or `undefined` as soon as it passes the limit. */
  read(limit: number): Promise<Uint8Array | undefined>
  chunks(): AsyncIterable<Uint8Array>
}

/** Gathers one uploaded file. */
export interface FileSink {
  write(chunk: Uint8Array): void | Promise<void>
  end(name: string, type: string): File | Promise<File>
}

/** One request, as a host presents it to the core. */
export interface HostRequest {
  readonly method: string
  /** The path and query, in ASCII, below `mount`. */
  readonly url: string
  /** The path that a framework has stripped from the URL. */
  readonly mount: string
  readonly signal: AbortSignal
  /** By its name in lower case. */
  header(name: string): string | undefined
  /** `undefined` when there is none. */
  body(): RequestBody | undefined
  createContext(info: RequestInfo): unknown
  /** The file lasts until the answer has been sent. */
  createFile(): FileSink
  /** Hands a request that matches no route to the next handler. `false` when there is none. */
  passToNext(): boolean
  /** Throws, having sent nothing, if a header is invalid. */
  send(response: HostResponse): void
}

export type DigestAlgorithm = 'sha-256' | 'sha-512'

export interface Digester {
  update(chunk: Uint8Array): void
  /** In base64. */
  finish(): string | Promise<string>
}

/** What a runtime provides. */
export interface Platform {
  /** Content codings, the preferred one first. */
  readonly encodings: readonly string[]
  compress(encoding: string, body: string): Promise<Uint8Array>
  decompress(encoding: string, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>
  createDigester(algorithm: DigestAlgorithm): Digester
}

export interface ResponseOverrides {
  status?: number | undefined
  headers?: HeaderRecord | undefined
}

/** Lets an entry of this package speak as another adapter does. Not public. */
export interface CompatOptions {
  /** Match the fixed text of paths in any case. */
  ignoreCase?: boolean
  /** Raise no 405 or 406, and no 412 for an `If-Match` that the route has no `versionField` for. */
  permissive?: boolean
  onSuccess?(state: RequestState, output: unknown): ResponseOverrides | undefined
  /** A `body` is sent as `application/json` in place of the problem. */
  onFailure?(
    state: RequestState,
    error: TRPCError,
    problem: Problem,
  ): (ResponseOverrides & { body?: unknown }) | undefined
}
