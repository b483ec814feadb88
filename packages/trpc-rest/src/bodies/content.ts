import { TRPCError } from '@trpc/server'
import type { HostRequest, Platform, RequestBody } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'
import { collectBytes } from './bytes.ts'
import { verifyDigest } from './digest.ts'
import { createTooLargeError } from './limits.ts'

/** A request body that may still be compressed, with what is needed to decode it. */
export interface EncodedBody {
  request: Pick<HostRequest, 'header'>
  body: RequestBody
  platform: Platform
}

/** Reads, verifies and decompresses the whole body. Returns `undefined` if it exceeds the limit. */
export function readContent(content: EncodedBody, limit: number): Promise<Uint8Array | undefined> {
  const { request, body } = content
  const isPlain =
    request.header('content-encoding') === undefined && request.header('content-digest') === undefined
  if (!isPlain) return collectBytes(streamContent(content, limit), limit)
  return Number(request.header('content-length')) > limit ? Promise.resolve(undefined) : body.read(limit)
}

/**
 * Like `readContent`, but streams, and throws a 413 past the limit.
 * @param reportedLimit The limit to report in that error, when `limit` includes an allowance.
 */
export function streamContent(
  { request, body, platform }: EncodedBody,
  limit: number,
  reportedLimit = limit,
): AsyncIterable<Uint8Array> {
  const encoding = parseContentEncoding(request.header('content-encoding'), platform)
  // Incompressible data grows slightly when compressed. Without a limit, a client could send empty blocks forever.
  const encodedLimit = encoding === undefined ? limit : limit * 1.01 + 1024
  if (Number(request.header('content-length')) > encodedLimit) throw createTooLargeError(reportedLimit)

  let chunks = limitSize(body.chunks(), encodedLimit, reportedLimit)
  const digest = request.header('content-digest')
  if (digest !== undefined) chunks = verifyDigest(chunks, digest, platform)
  return encoding === undefined
    ? chunks
    : limitSize(decompress(chunks, encoding, platform), limit, reportedLimit)
}

function parseContentEncoding(header: string | undefined, { encodings }: Platform): string | undefined {
  const encoding = header?.toLowerCase().replace(/^x-gzip$/, 'gzip')
  if (!encoding || encoding === 'identity') return undefined
  if (encodings.includes(encoding)) return encoding
  const accepted = encodings.join(', ')
  throw new RestError('UNSUPPORTED_MEDIA_TYPE', {
    detail: (messages) => messages.unsupportedEncoding(accepted),
    headers: { 'accept-encoding': accepted },
  })
}

async function* limitSize(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
  reportedLimit: number,
): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunks) {
    if ((size += chunk.length) > limit) throw createTooLargeError(reportedLimit)
    yield chunk
  }
}

async function* decompress(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
  platform: Platform,
): AsyncGenerator<Uint8Array> {
  try {
    yield* platform.decompress(encoding, chunks)
  } catch (cause) {
    if (cause instanceof TRPCError) throw cause
    throw new RestError('MALFORMED_BODY', { detail: (messages) => messages.malformedCompression, cause })
  }
}
