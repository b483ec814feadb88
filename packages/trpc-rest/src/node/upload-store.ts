import { openAsBlob } from 'node:fs'
import { mkdtemp, open, rm, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { FileSink } from '../http/host.ts'

/** For all the files of one request together. */
const MAX_MEMORY_BYTES = 2 ** 20

/** Stores a request's uploads in memory while they are small, and otherwise in a temporary folder. */
export class UploadStore {
  #inMemory = 0
  #folder: string | undefined
  readonly #handles: FileHandle[] = []

  createFile(): FileSink {
    const buffered: Uint8Array<ArrayBuffer>[] = []
    let disk: { path: string; handle: FileHandle } | undefined
    return {
      write: async (chunk) => {
        buffered.push(chunk as Uint8Array<ArrayBuffer>)
        if (!disk && (this.#inMemory += chunk.length) <= MAX_MEMORY_BYTES) return
        disk ??= await this.#open()
        for (const piece of buffered.splice(0)) await disk.handle.appendFile(piece)
      },
      end: async (name, type) => {
        await disk?.handle.close()
        return new File(disk ? [await openAsBlob(disk.path)] : buffered, name, {
          type,
        })
      },
    }
  }

  async remove(): Promise<void> {
    await Promise.allSettled(this.#handles.map((handle) => handle.close()))
    if (this.#folder !== undefined) await rm(this.#folder, { recursive: true, force: true })
  }

  async #open(): Promise<{ path: string; handle: FileHandle }> {
    this.#folder ??= await mkdtemp(join(tmpdir(), 'trpc-rest-'))
    const path = join(this.#folder, String(this.#handles.length))
    const handle = await open(path, 'ax', 0o600)
    this.#handles.push(handle)
    return { path, handle }
  }
}
