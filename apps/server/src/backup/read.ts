import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { pipeline, type Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import { SetupError } from '@waybill/db'
import { FORMAT_VERSION, MAGIC, type Manifest, manifestSchema, MAX_CHUNK_BYTES } from './format.ts'

const GZIP_MAGIC = Buffer.from([0x1f, 0x8b])
const MAX_LINE_BYTES = 64

/** Reads a backup in order: the manifest, one section per table, and the checksum. */
export class BackupReader {
  readonly #file: string
  readonly #source: Readable
  readonly #chunks: AsyncIterator<Buffer>
  readonly #hash = createHash('sha256')
  #buffered: Buffer = Buffer.alloc(0)

  constructor(file: string) {
    this.#file = file
    this.#source = openDecompressed(file)
    this.#chunks = this.#source[Symbol.asyncIterator]()
  }

  /** Reads the whole file, so that damage is found before anything is changed. */
  static async verify(file: string): Promise<Manifest> {
    const reader = new BackupReader(file)
    try {
      const manifest = await reader.readManifest()
      await reader.#skipSections(manifest.tables.length)
      await reader.#verifyChecksum()
      return manifest
    } finally {
      reader.close()
    }
  }

  async readManifest(): Promise<Manifest> {
    await this.#fillBuffer(MAX_LINE_BYTES)
    const start = this.#buffered.toString('latin1', 0, MAX_LINE_BYTES)
    // An editor may have saved it with a byte-order mark, or as UTF-16.
    if (!start.replaceAll('\0', '').includes(MAGIC)) throw this.#createError('is not a Waybill backup')
    if (!start.startsWith(MAGIC)) throw this.#createDamagedError()
    await this.#readBytes(MAGIC.length)
    if ((await this.#readNumber()) !== FORMAT_VERSION)
      throw this.#createError('is in the format of a newer Waybill; upgrade Waybill, then restore')
    const text = (await buffer(this.readSection())).toString()
    try {
      return manifestSchema.parse(JSON.parse(text))
    } catch {
      throw this.#createDamagedError()
    }
  }

  async *readSection(): AsyncGenerator<Buffer> {
    for (let size = await this.#readNumber(); size > 0; size = await this.#readNumber()) {
      if (size > MAX_CHUNK_BYTES) throw this.#createDamagedError()
      yield await this.#readBytes(size)
    }
  }

  close(): void {
    this.#source.destroy()
  }

  async #skipSections(sections: number): Promise<void> {
    for (let left = sections; left > 0; left--) {
      const chunks = this.readSection()
      while (!(await chunks.next()).done);
    }
  }

  async #verifyChecksum(): Promise<void> {
    const expected = this.#hash.copy().digest('hex')
    if ((await this.#readLine()) !== expected || (await this.#fillBuffer(1))) throw this.#createDamagedError()
  }

  async #readNumber(): Promise<number> {
    const line = await this.#readLine()
    if (!/^\d+$/.test(line)) throw this.#createDamagedError()
    return Number(line)
  }

  async #readLine(): Promise<string> {
    const isFull = await this.#fillBuffer(MAX_LINE_BYTES + 1)
    const length = this.#buffered.subarray(0, MAX_LINE_BYTES + 1).indexOf('\n')
    if (length < 0) throw isFull ? this.#createDamagedError() : this.#createTruncatedError()
    return (await this.#readBytes(length + 1)).toString('latin1', 0, length)
  }

  async #readBytes(size: number): Promise<Buffer> {
    if (!(await this.#fillBuffer(size))) throw this.#createTruncatedError()
    const bytes = this.#buffered.subarray(0, size)
    this.#buffered = this.#buffered.subarray(size)
    this.#hash.update(bytes)
    return bytes
  }

  /** False when the file ends first. */
  async #fillBuffer(size: number): Promise<boolean> {
    while (this.#buffered.length < size) {
      const next = await this.#chunks.next().catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'Z_BUF_ERROR') throw this.#createTruncatedError()
        throw error.code?.startsWith('Z_') ? this.#createDamagedError() : error
      })
      if (next.done) return false
      this.#buffered = Buffer.concat([this.#buffered, next.value])
    }
    return true
  }

  #createTruncatedError(): SetupError {
    return this.#createError('is cut off before its end; copy it again, or use another backup')
  }

  #createDamagedError(): SetupError {
    return this.#createError('is damaged or has been edited; copy it again, or use another backup')
  }

  #createError(problem: string): SetupError {
    return new SetupError(`${this.#file} ${problem}.`)
  }
}

/** A browser or an archive tool may already have decompressed the file. */
function openDecompressed(file: string): Readable {
  if (!fs.statSync(file).isFile()) throw new SetupError(`${file} is not a file.`)
  const fd = fs.openSync(file, 'r')
  const start = Buffer.alloc(GZIP_MAGIC.length)
  fs.readSync(fd, start, { position: 0 })
  const bytes = fs.createReadStream(file, { fd, start: 0 })
  // An error in either stream reaches the reader through the second.
  return start.equals(GZIP_MAGIC) ? pipeline(bytes, createGunzip({ chunkSize: 2 ** 16 }), () => {}) : bytes
}
