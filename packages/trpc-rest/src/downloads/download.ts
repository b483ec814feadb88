import { contentHash } from '../conditional/content-hash.ts'
import { entityTag } from '../conditional/entity-tag.ts'
import { isNotModified } from '../conditional/preconditions.ts'
import type { Exchange } from '../core/exchange.ts'
import { appendHeader } from '../core/headers.ts'
import type { Answer, AnswerHeaders } from '../core/host.ts'
import { describeFailure, reportFailure } from '../problems/describe-failure.ts'
import { contentDisposition } from './disposition.ts'
import { rangeOf } from './range.ts'
import { RangedFile } from './ranged-file.ts'

export type Download = Blob | RangedFile | ReadableStream<Uint8Array>

const OCTETS = 'application/octet-stream'
/** A blob up to this size is hashed for its `ETag`. A larger one should be a `RangedFile` with a `version`. */
const MAX_HASHED_BYTES = 4 * 2 ** 20

export function isDownload(output: unknown): output is Download {
  return output instanceof Blob || output instanceof RangedFile || output instanceof ReadableStream
}

export async function answerWithDownload(
  exchange: Exchange,
  status: number,
  headers: AnswerHeaders,
  download: Download,
): Promise<Answer> {
  const { host, info, isRead } = exchange
  if (download instanceof ReadableStream) {
    headers['content-type'] ??= OCTETS
    if (info.method === 'HEAD') await download.cancel()
    return { status, headers, body: await started(exchange, () => download) }
  }

  const file = download instanceof Blob ? await rangedFileOf(download, exchange) : download
  if (file.version !== undefined) headers.etag ??= entityTag(contentHash(file.version))
  if (file.lastModified) headers['last-modified'] = file.lastModified.toUTCString()
  const isPlainRead = isRead && status === 200
  if (isPlainRead && isNotModified(host, headers)) return { status: 304, headers, body: undefined }

  const range = isPlainRead && info.method === 'GET' ? rangeOf(host, file.size, headers) : undefined
  const { start, end } = range ?? { start: 0, end: file.size }
  headers['content-type'] ??= file.type || OCTETS
  headers['content-disposition'] ??= contentDisposition(file.name, file.inline)
  headers['content-length'] = String(end - start)
  if (isRead) headers['accept-ranges'] = 'bytes'
  if (range) {
    headers['content-range'] = `bytes ${start}-${end - 1}/${file.size}`
    // Compressed further along, the body would no longer be those bytes.
    appendHeader(headers, 'cache-control', 'no-transform')
  }
  const body = end === 0 ? '' : await started(exchange, () => exactly(end - start, file.read(start, end)))
  return { status: range ? 206 : status, headers, body }
}

async function rangedFileOf(blob: Blob, { settings, isRead }: Exchange): Promise<RangedFile> {
  const isHashed = isRead && settings.options.etag !== false && blob.size <= MAX_HASHED_BYTES
  return new RangedFile({
    name: blob instanceof File ? blob.name : '',
    type: blob.type,
    size: blob.size,
    read: (start, end) => blob.slice(start, end).stream(),
    ...(isHashed && { version: contentHash(new Uint8Array(await blob.arrayBuffer())) }),
  })
}

/** A source that breaks its promise must break the connection, or the caller takes a wrong file for a whole one. */
async function* exactly(size: number, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let left = size
  for await (const chunk of chunks) {
    if ((left -= chunk.length) < 0) break
    yield chunk
  }
  if (left !== 0)
    throw new Error(`A download gave ${left < 0 ? 'more' : 'fewer'} than the ${size} bytes asked for.`)
}

/** Reads the first chunk before any header is sent, so that a source which cannot be opened is still a problem. */
async function started(exchange: Exchange, open: () => AsyncIterable<Uint8Array>): Promise<Answer['body']> {
  if (exchange.info.method === 'HEAD') return undefined
  const source = open()[Symbol.asyncIterator]()
  let first: IteratorResult<Uint8Array> | undefined = await source.next()

  const iterator: AsyncIterator<Uint8Array> = {
    async next() {
      try {
        const result = first ?? (await source.next())
        first = undefined
        return result
      } catch (cause) {
        const { error, problem } = describeFailure(exchange, cause)
        reportFailure(exchange, error, problem.status)
        throw cause
      }
    },
    return: async () => (await source.return?.()) ?? { done: true, value: undefined },
  }
  return { [Symbol.asyncIterator]: () => iterator }
}
