import { Readable } from 'node:stream'
import { crc32 } from 'node:zlib'
import yauzl from 'yauzl'
import { damaged, tooLarge, watch } from './errors.ts'
import { type FileSource, fromStream } from './source.ts'

/** The files of a zip archive by their paths. */
export type Archive = ReadonlyMap<string, FileSource>

const KIND = 'xlsx/zip'
const MOST_ENTRIES = 2000

class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: FileSource) {
    super()
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.source.read(start, Math.min(end, this.source.size)), { objectMode: false })
  }
}

/** The limit is held against the declared sizes; yauzl stops an entry that inflates past its own. */
export async function unzip(packed: FileSource, limit: number): Promise<Archive> {
  const { source, blame } = watch(packed, KIND)

  async function* inflate(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Uint8Array> {
    try {
      let checksum = 0
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum)
        yield chunk
      }
      if (checksum !== entry.crc32) throw damaged(KIND)
    } catch (error) {
      throw blame(error)
    }
  }

  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(source), source.size, {
      autoClose: false,
    })
    if (zip.entryCount > MOST_ENTRIES) throw damaged(KIND)
    const archive = new Map<string, FileSource>()
    let size = 0
    for await (const entry of zip.eachEntry()) {
      size += entry.uncompressedSize
      if (size > limit) throw tooLarge(limit)
      archive.set(
        entry.fileName,
        fromStream(entry.uncompressedSize, () => inflate(zip, entry)),
      )
    }
    return archive
  } catch (error) {
    throw blame(error)
  }
}
