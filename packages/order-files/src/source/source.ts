/** A file that can be read more than once, and from anywhere: a workbook has its directory at the end. */
export interface FileSource {
  size: number
  /** The bytes from `start` up to but not including `end`. */
  read: (start: number, end: number) => AsyncIterable<Uint8Array>
}

/** Small enough that other work gets its turn between two pieces. */
const PIECE = 64 * 1024

export async function* piecesOf(source: FileSource): AsyncGenerator<Buffer> {
  for await (const chunk of source.read(0, source.size)) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
    for (let start = 0; start < bytes.length; start += PIECE) {
      yield bytes.subarray(start, start + PIECE)
      await new Promise(setImmediate)
    }
  }
}

export async function firstBytes(source: FileSource, count: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  for await (const chunk of source.read(0, Math.min(count, source.size))) chunks.push(chunk)
  return Buffer.concat(chunks)
}

/** A source over bytes that can only be had from their start, as inflated ones. */
export function fromStream(size: number, open: () => AsyncIterable<Uint8Array>): FileSource {
  async function* read(start: number, end: number): AsyncGenerator<Uint8Array> {
    let position = 0
    for await (const chunk of open()) {
      if (position + chunk.length > start) yield chunk.subarray(Math.max(0, start - position), end - position)
      position += chunk.length
      // The last byte is read past, so that a checksum at the end has its say.
      if (position >= end && end < size) return
    }
  }
  return { size, read }
}
