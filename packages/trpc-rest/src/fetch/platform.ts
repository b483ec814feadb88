import { concatenate } from '../bodies/bytes.ts'
import type { Platform } from '../http/host.ts'
import { toReadableStream } from './streams.ts'

type Format = ConstructorParameters<typeof CompressionStream>[0]

/** Deflate expands data about 1,000 times at most, so a chunk of this size yields a few megabytes at worst. */
const MAX_CHUNK_BYTES = 4096

/** Web APIs only, so that it runs wherever `Request` does. */
export const webPlatform: Platform = {
  encodings: ['gzip', 'deflate'],

  async compress(encoding, body) {
    const stream = new Blob([body]).stream().pipeThrough(new CompressionStream(encoding as Format))
    return new Uint8Array(await new Response(stream).arrayBuffer())
  },

  decompress: (encoding, chunks) =>
    toReadableStream(splitChunks(chunks)).pipeThrough<Uint8Array>(
      new DecompressionStream(encoding as Format),
    ),

  // Web Crypto cannot hash incrementally. The body is limited in size, and this host keeps it in memory anyway.
  createDigester(algorithm) {
    const chunks: Uint8Array[] = []
    return {
      update: (chunk) => void chunks.push(chunk),
      async finish() {
        const digest = await crypto.subtle.digest(
          algorithm.toUpperCase(),
          new Uint8Array(concatenate(chunks)),
        )
        return btoa(String.fromCharCode(...new Uint8Array(digest)))
      },
    }
  },
}

/** A `DecompressionStream` may expand a whole chunk before the size limit can be checked. */
async function* splitChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += MAX_CHUNK_BYTES) yield chunk.subarray(at, at + MAX_CHUNK_BYTES)
  }
}
