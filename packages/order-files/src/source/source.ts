/** A file that can be read repeatedly and at any offset. A workbook needs that, since its directory is at the end. */
export interface FileSource {
  size: number
  /** The bytes from `start` up to but not including `end`. */
  read: (start: number, end: number) => AsyncIterable<Uint8Array>
}

/** Small enough that processing one chunk does not block the event loop for long. */
const CHUNK_SIZE = 64 * 1024

export async function* readChunks(source: FileSource): AsyncGenerator<Buffer> {
  for await (const chunk of source.read(0, source.size)) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
    for (let start = 0; start < bytes.length; start += CHUNK_SIZE) {
      yield bytes.subarray(start, start + CHUNK_SIZE)
      await new Promise(setImmediate)
    }
  }
}

export async function readFirstBytes(source: FileSource, count: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  for await (const chunk of source.read(0, Math.min(count, source.size))) chunks.push(chunk)
  return Buffer.concat(chunks)
}

/** Creates a source from bytes that can only be read from the start, such as decompressed data. */
export function createStreamSource(size: number, open: () => AsyncIterable<Uint8Array>): FileSource {
  async function* read(start: number, end: number): AsyncGenerator<Uint8Array> {
    let position = 0
    for await (const chunk of open()) {
      if (position + chunk.length > start) yield chunk.subarray(Math.max(0, start - position), end - position)
      position += chunk.length
      // A read that includes the last byte drains the stream, so that a trailing checksum is verified.
      if (position >= end && end < size) return
    }
  }
  return { size, read }
}
