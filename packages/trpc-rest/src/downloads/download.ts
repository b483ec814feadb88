import { hashContent } from '../conditional/content-hash.ts'
import { formatEntityTag } from '../conditional/entity-tag.ts'
import { isNotModified } from '../conditional/preconditions.ts'
import { describeFailure, reportFailure } from '../failures/describe-failure.ts'
import { appendHeader, type ResponseHeaders } from '../http/headers.ts'
import type { HostResponse } from '../http/host.ts'
import { RangedFile } from '../ranged-file.ts'
import type { RequestState } from '../request/request-state.ts'
import { formatContentDisposition } from './disposition.ts'
import { parseRange } from './range.ts'

export type Download = Blob | RangedFile | ReadableStream<Uint8Array>

const OCTET_STREAM = 'application/octet-stream'
/** A blob up to this size is hashed for its `ETag`. A larger one should be a `RangedFile` with a `version`. */
const MAX_HASHED_BYTES = 4 * 2 ** 20

export function isDownload(output: unknown): output is Download {
  return output instanceof Blob || output instanceof RangedFile || output instanceof ReadableStream
}

export async function buildDownloadResponse(
  state: RequestState,
  status: number,
  headers: ResponseHeaders,
  download: Download,
): Promise<HostResponse> {
  const { host, info, isRead } = state
  if (download instanceof ReadableStream) {
    headers['content-type'] ??= OCTET_STREAM
    if (info.method === 'HEAD') await download.cancel()
    return { status, headers, body: await prefetchFirstChunk(state, () => download) }
  }

  const file = download instanceof Blob ? await toRangedFile(download, state) : download
  if (file.version !== undefined) headers.etag ??= formatEntityTag(hashContent(file.version))
  if (file.lastModified) headers['last-modified'] = file.lastModified.toUTCString()
  const isPlainRead = isRead && status === 200
  if (isPlainRead && isNotModified(host, headers)) return { status: 304, headers, body: undefined }

  const range = isPlainRead && info.method === 'GET' ? parseRange(host, file.size, headers) : undefined
  const { start, end } = range ?? { start: 0, end: file.size }
  headers['content-type'] ??= file.type || OCTET_STREAM
  headers['content-disposition'] ??= formatContentDisposition(file.name, file.inline)
  headers['content-length'] = String(end - start)
  if (isRead) headers['accept-ranges'] = 'bytes'
  if (range) {
    headers['content-range'] = `bytes ${start}-${end - 1}/${file.size}`
    // Compression by a proxy would invalidate the byte range.
    appendHeader(headers, 'cache-control', 'no-transform')
  }
  const body =
    end === 0 ? '' : await prefetchFirstChunk(state, () => enforceLength(end - start, file.read(start, end)))
  return { status: range ? 206 : status, headers, body }
}

async function toRangedFile(blob: Blob, { settings, isRead }: RequestState): Promise<RangedFile> {
  const isHashed = isRead && settings.options.etag !== false && blob.size <= MAX_HASHED_BYTES
  return new RangedFile({
    name: blob instanceof File ? blob.name : '',
    type: blob.type,
    size: blob.size,
    read: (start, end) => blob.slice(start, end).stream(),
    ...(isHashed && { version: hashContent(new Uint8Array(await blob.arrayBuffer())) }),
  })
}

/** Throws if the source yields the wrong number of bytes, so that the client cannot mistake the file for complete. */
async function* enforceLength(size: number, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let remaining = size
  for await (const chunk of chunks) {
    if ((remaining -= chunk.length) < 0) break
    yield chunk
  }
  if (remaining !== 0)
    throw new Error(`A download gave ${remaining < 0 ? 'more' : 'fewer'} than the ${size} bytes asked for.`)
}

/**
 * Reads the first chunk before headers are sent, so that a source that cannot be opened still gets an error response.
 */
async function prefetchFirstChunk(
  state: RequestState,
  open: () => AsyncIterable<Uint8Array>,
): Promise<HostResponse['body']> {
  if (state.info.method === 'HEAD') return undefined
  const source = open()[Symbol.asyncIterator]()
  let first: IteratorResult<Uint8Array> | undefined = await source.next()

  const iterator: AsyncIterator<Uint8Array> = {
    async next() {
      try {
        const result = first ?? (await source.next())
        first = undefined
        return result
      } catch (cause) {
        const { error, problem } = describeFailure(state, cause)
        reportFailure(state, error, problem.status)
        throw cause
      }
    },
    return: async () => (await source.return?.()) ?? { done: true, value: undefined },
  }
  return { [Symbol.asyncIterator]: () => iterator }
}
