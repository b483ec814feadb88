import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { tooLarge, watch } from './errors.ts'
import { type FileSource, fromStream, piecesOf } from './source.ts'

/** Inflates it once and keeps nothing, to learn its size: the one that gzip records can be any number. */
export async function gunzip(packed: FileSource, limit: number): Promise<FileSource> {
  const { source, blame } = watch(packed, 'gzip')

  async function* inflate(): AsyncGenerator<Uint8Array> {
    try {
      // A failure reaches the reader, since the pipeline destroys its last stream with it.
      yield* pipeline(Readable.from(piecesOf(source)), createGunzip({ chunkSize: 64 * 1024 }), () => {})
    } catch (error) {
      throw blame(error)
    }
  }

  let size = 0
  for await (const { length } of inflate()) {
    size += length
    if (size > limit) throw tooLarge(limit)
  }
  return fromStream(size, inflate)
}
