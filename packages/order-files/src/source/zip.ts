import { Readable } from 'node:stream'
import { crc32 } from 'node:zlib'
import yauzl from 'yauzl'
import { createCorruptFileError, createTooLargeError, trackReadErrors } from './errors.ts'
import { type FileSource, createStreamSource } from './source.ts'

/** The files of a zip archive by their paths. */
export type Archive = ReadonlyMap<string, FileSource>

const FILE_TYPE = 'xlsx/zip'
const MAX_ENTRIES = 2000

class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: FileSource) {
    super()
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.source.read(start, Math.min(end, this.source.size)), { objectMode: false })
  }
}

/** Checks the limit against the declared sizes. yauzl rejects an entry that inflates beyond its declared size. */
export async function unzip(compressed: FileSource, limit: number): Promise<Archive> {
  const { source, classifyError } = trackReadErrors(compressed, FILE_TYPE)

  async function* inflate(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Uint8Array> {
    try {
      let checksum = 0
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum)
        yield chunk
      }
      if (checksum !== entry.crc32) throw createCorruptFileError(FILE_TYPE)
    } catch (error) {
      throw classifyError(error)
    }
  }

  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(source), source.size, {
      autoClose: false,
    })
    if (zip.entryCount > MAX_ENTRIES) throw createCorruptFileError(FILE_TYPE)
    const archive = new Map<string, FileSource>()
    let size = 0
    for await (const entry of zip.eachEntry()) {
      size += entry.uncompressedSize
      if (size > limit) throw createTooLargeError(limit)
      archive.set(
        entry.fileName,
        createStreamSource(entry.uncompressedSize, () => inflate(zip, entry)),
      )
    }
    return archive
  } catch (error) {
    throw classifyError(error)
  }
}
