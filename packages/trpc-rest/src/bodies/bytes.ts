import { RestError } from '../problems/rest-error.ts'

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0]
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    whole.set(chunk, offset)
    offset += chunk.length
  }
  return whole
}

/** Reads a whole stream. Returns `undefined` as soon as it exceeds the limit. */
export async function collectBytes(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
): Promise<Uint8Array | undefined> {
  const read: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    if ((size += chunk.length) > limit) return undefined
    read.push(chunk)
  }
  return concatenate(read)
}

const documentDecoder = new TextDecoder('utf-8', { fatal: true })
const valueDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/** Drops a leading byte-order mark. */
export function decodeDocument(bytes: Uint8Array): string {
  return decode(documentDecoder, bytes)
}

/** Keeps a leading byte-order mark. */
export function decodeValue(bytes: Uint8Array): string {
  return decode(valueDecoder, bytes)
}

function decode(decoder: typeof valueDecoder, bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes)
  } catch (cause) {
    throw createMalformedTextError(cause)
  }
}

export function createMalformedTextError(cause?: unknown): RestError {
  return new RestError('MALFORMED_BODY', { detail: (messages) => messages.malformedText, cause })
}
