import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { createTooLargeError, trackReadErrors } from './errors.ts'
import { type FileSource, createStreamSource, readChunks } from './source.ts'

/** Decompresses the file once just to measure it, because the size that gzip records cannot be trusted. */
export async function gunzip(compressed: FileSource, limit: number): Promise<FileSource> {
  const { source, classifyError } = trackReadErrors(compressed, 'gzip')

  async function* inflate(): AsyncGenerator<Uint8Array> {
    try {
      // The callback can ignore errors: the pipeline destroys its last stream with them, so the reader sees them.
      yield* pipeline(Readable.from(readChunks(source)), createGunzip({ chunkSize: 64 * 1024 }), () => {})
    } catch (error) {
      throw classifyError(error)
    }
  }

  let size = 0
  for await (const { length } of inflate()) {
    size += length
    if (size > limit) throw createTooLargeError(limit)
  }
  return createStreamSource(size, inflate)
}
