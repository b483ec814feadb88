import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { pipeline, type Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import { SetupError } from '@waybill/db'
import { FORMAT, LARGEST_PIECE, MAGIC, type Manifest, manifest } from './format.ts'

const GZIP = Buffer.from([0x1f, 0x8b])
const LONGEST_LINE = 64

/** Reads a backup from its start: the manifest, a section for each of its tables, and the end. */
export class BackupReader {
  readonly #file: string
  readonly #source: Readable
  readonly #chunks: AsyncIterator<Buffer>
  readonly #hash = createHash('sha256')
  #held: Buffer = Buffer.alloc(0)

  constructor(file: string) {
    this.#file = file
    this.#source = unpacked(file)
    this.#chunks = this.#source[Symbol.asyncIterator]()
  }

  /** Reads all of a file, so that a fault in it is found before anything is changed. */
  static async verify(file: string): Promise<Manifest> {
    const reader = new BackupReader(file)
    try {
      const found = await reader.manifest()
      await reader.#skip(found.tables.length)
      await reader.#end()
      return found
    } finally {
      reader.close()
    }
  }

  async manifest(): Promise<Manifest> {
    await this.#fill(LONGEST_LINE)
    const start = this.#held.toString('latin1', 0, LONGEST_LINE)
    // An editor may have saved it with a byte-order mark, or as UTF-16.
    if (!start.replaceAll('\0', '').includes(MAGIC)) throw this.#fault('is not a Waybill backup')
    if (!start.startsWith(MAGIC)) throw this.#damaged()
    await this.#take(MAGIC.length)
    if ((await this.#number()) !== FORMAT)
      throw this.#fault('is in the format of a newer Waybill; upgrade Waybill, then restore')
    const text = (await buffer(this.section())).toString()
    try {
      return manifest.parse(JSON.parse(text))
    } catch {
      throw this.#damaged()
    }
  }

  async *section(): AsyncGenerator<Buffer> {
    for (let size = await this.#number(); size > 0; size = await this.#number()) {
      if (size > LARGEST_PIECE) throw this.#damaged()
      yield await this.#take(size)
    }
  }

  close(): void {
    this.#source.destroy()
  }

  async #skip(sections: number): Promise<void> {
    for (let left = sections; left > 0; left--) {
      const pieces = this.section()
      while (!(await pieces.next()).done);
    }
  }

  async #end(): Promise<void> {
    const expected = this.#hash.copy().digest('hex')
    if ((await this.#line()) !== expected || (await this.#fill(1))) throw this.#damaged()
  }

  async #number(): Promise<number> {
    const line = await this.#line()
    if (!/^\d+$/.test(line)) throw this.#damaged()
    return Number(line)
  }

  async #line(): Promise<string> {
    const isFull = await this.#fill(LONGEST_LINE + 1)
    const length = this.#held.subarray(0, LONGEST_LINE + 1).indexOf('\n')
    if (length < 0) throw isFull ? this.#damaged() : this.#cutOff()
    return (await this.#take(length + 1)).toString('latin1', 0, length)
  }

  async #take(size: number): Promise<Buffer> {
    if (!(await this.#fill(size))) throw this.#cutOff()
    const taken = this.#held.subarray(0, size)
    this.#held = this.#held.subarray(size)
    this.#hash.update(taken)
    return taken
  }

  /** False when the file ends first. */
  async #fill(size: number): Promise<boolean> {
    while (this.#held.length < size) {
      const next = await this.#chunks.next().catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'Z_BUF_ERROR') throw this.#cutOff()
        throw error.code?.startsWith('Z_') ? this.#damaged() : error
      })
      if (next.done) return false
      this.#held = Buffer.concat([this.#held, next.value])
    }
    return true
  }

  #cutOff(): SetupError {
    return this.#fault('is cut off before its end; copy it again, or use another backup')
  }

  #damaged(): SetupError {
    return this.#fault('is damaged or has been edited; copy it again, or use another backup')
  }

  #fault(what: string): SetupError {
    return new SetupError(`${this.#file} ${what}.`)
  }
}

/** A browser or an archive tool may have unpacked it on the way. */
function unpacked(file: string): Readable {
  if (!fs.statSync(file).isFile()) throw new SetupError(`${file} is not a file.`)
  const fd = fs.openSync(file, 'r')
  const start = Buffer.alloc(GZIP.length)
  fs.readSync(fd, start, { position: 0 })
  const bytes = fs.createReadStream(file, { fd, start: 0 })
  // A failure of either stream reaches the reader through the second.
  return start.equals(GZIP) ? pipeline(bytes, createGunzip({ chunkSize: 2 ** 16 }), () => {}) : bytes
}
