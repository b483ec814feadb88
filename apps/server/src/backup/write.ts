import { createHash, randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { constants, createGzip } from 'node:zlib'
import { SetupError } from '@waybill/db'
import type { Snapshot } from '@waybill/db/backup'
import { FORMAT_VERSION, MAGIC, type Manifest, MAX_CHUNK_BYTES } from './format.ts'

export function requireNoFile(file: string): void {
  if (fs.lstatSync(file, { throwIfNoEntry: false }))
    throw new SetupError(`${file} already exists; choose another name, or add --force to replace it.`)
}

/** Writes a temporary file, and renames it only once it is complete and synced to disk. */
export async function writeBackup(
  file: string,
  manifest: Manifest,
  readRows: Snapshot['readRows'],
  { force, signal }: { force: boolean; signal: AbortSignal },
): Promise<void> {
  const tempFile = `${file}.${randomBytes(4).toString('hex')}.partial`
  const handle = await fs.promises.open(tempFile, 'wx', 0o600)
  try {
    await pipeline(
      appendChecksum(encodeBackup(manifest, readRows)),
      // A running server shares the same CPUs.
      createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 2 ** 16 }),
      async (zipped: AsyncIterable<Buffer>) => {
        for await (const chunk of zipped) await handle.appendFile(chunk)
      },
      { signal },
    )
    await handle.sync()
    await handle.close()
    if (!force) requireNoFile(file)
    fs.renameSync(tempFile, file)
  } finally {
    await handle.close()
    fs.rmSync(tempFile, { force: true })
  }
}

async function* encodeBackup(
  manifest: Manifest,
  readRows: Snapshot['readRows'],
): AsyncGenerator<Buffer | string> {
  yield `${MAGIC}${FORMAT_VERSION}\n`
  yield* encodeSection([Buffer.from(JSON.stringify(manifest))])
  for (const table of manifest.tables) yield* encodeSection(readRows(table))
}

async function* encodeSection(chunks: AsyncIterable<Buffer> | Buffer[]): AsyncGenerator<Buffer | string> {
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += MAX_CHUNK_BYTES) {
      const slice = chunk.subarray(start, start + MAX_CHUNK_BYTES)
      yield `${slice.length}\n`
      yield slice
    }
  }
  yield '0\n'
}

async function* appendChecksum(parts: AsyncIterable<Buffer | string>): AsyncGenerator<Buffer | string> {
  const hash = createHash('sha256')
  for await (const part of parts) {
    hash.update(part)
    yield part
  }
  yield `${hash.digest('hex')}\n`
}
