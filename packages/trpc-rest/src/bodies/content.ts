import { TRPCError } from '@trpc/server'
import type { HostRequest, Platform, RequestBody } from '../core/host.ts'
import { RestError } from '../problems/rest-error.ts'
import { collect } from './bytes.ts'
import { verifyDigest } from './digest.ts'
import { tooLarge } from './limits.ts'

/** A body as it arrives, with what is needed to undo its coding. */
export interface Content {
  request: Pick<HostRequest, 'header'>
  body: RequestBody
  platform: Platform
}

/** The whole body: checked against its digest, decompressed, and `undefined` if it passes the limit. */
export function readContent(content: Content, limit: number): Promise<Uint8Array | undefined> {
  const { request, body } = content
  const isPlain =
    request.header('content-encoding') === undefined && request.header('content-digest') === undefined
  if (!isPlain) return collect(streamContent(content, limit), limit)
  return Number(request.header('content-length')) > limit ? Promise.resolve(undefined) : body.read(limit)
}

/**
 * The same, a chunk at a time. Throws a 413 past the limit.
 * @param named The limit to name in that answer, where `limit` has an allowance on top of it.
 */
export function streamContent(
  { request, body, platform }: Content,
  limit: number,
  named = limit,
): AsyncIterable<Uint8Array> {
  const encoding = encodingOf(request.header('content-encoding'), platform)
  // Data that will not compress grows a little. Without any bound, empty blocks could be sent for ever.
  const wireLimit = encoding === undefined ? limit : limit * 1.01 + 1024
  if (Number(request.header('content-length')) > wireLimit) throw tooLarge(named)

  let chunks = bounded(body.chunks(), wireLimit, named)
  const digest = request.header('content-digest')
  if (digest !== undefined) chunks = verifyDigest(chunks, digest, platform)
  return encoding === undefined ? chunks : bounded(decompressed(chunks, encoding, platform), limit, named)
}

function encodingOf(header: string | undefined, { encodings }: Platform): string | undefined {
  const encoding = header?.toLowerCase().replace(/^x-gzip$/, 'gzip')
  if (!encoding || encoding === 'identity') return undefined
  if (encodings.includes(encoding)) return encoding
  const accepted = encodings.join(', ')
  throw new RestError('UNSUPPORTED_MEDIA_TYPE', {
    detail: (say) => say.unsupportedEncoding(accepted),
    headers: { 'accept-encoding': accepted },
  })
}

async function* bounded(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
  named: number,
): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunks) {
    if ((size += chunk.length) > limit) throw tooLarge(named)
    yield chunk
  }
}

async function* decompressed(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
  platform: Platform,
): AsyncGenerator<Uint8Array> {
  try {
    yield* platform.decompress(encoding, chunks)
  } catch (cause) {
    if (cause instanceof TRPCError) throw cause
    throw new RestError('MALFORMED_BODY', { detail: (say) => say.malformedCompression, cause })
  }
}
