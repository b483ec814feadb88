import { createHash, randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { constants, createGzip } from 'node:zlib'
import { SetupError } from '@waybill/db'
import type { Snapshot } from '@waybill/db/backup'
import { FORMAT, LARGEST_PIECE, MAGIC, type Manifest } from './format.ts'

export function requireFree(file: string): void {
  if (fs.lstatSync(file, { throwIfNoEntry: false }))
    throw new SetupError(`${file} exists already; choose another name, or add --force to replace it.`)
}

/** The file gets its name only once it is whole and on the disk. */
export async function writeBackup(
  file: string,
  manifest: Manifest,
  rowsOf: Snapshot['rowsOf'],
  { force, signal }: { force: boolean; signal: AbortSignal },
): Promise<void> {
  const draft = `${file}.${randomBytes(4).toString('hex')}.partial`
  const handle = await fs.promises.open(draft, 'wx', 0o600)
  try {
    await pipeline(
      withDigest(partsOf(manifest, rowsOf)),
      // The server is at work on the same processors.
      createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 2 ** 16 }),
      async (zipped: AsyncIterable<Buffer>) => {
        for await (const chunk of zipped) await handle.appendFile(chunk)
      },
      { signal },
    )
    await handle.sync()
    await handle.close()
    if (!force) requireFree(file)
    fs.renameSync(draft, file)
  } finally {
    await handle.close()
    fs.rmSync(draft, { force: true })
  }
}

async function* partsOf(manifest: Manifest, rowsOf: Snapshot['rowsOf']): AsyncGenerator<Buffer | string> {
  yield `${MAGIC}${FORMAT}\n`
  yield* section([Buffer.from(JSON.stringify(manifest))])
  for (const table of manifest.tables) yield* section(rowsOf(table))
}

async function* section(chunks: AsyncIterable<Buffer> | Buffer[]): AsyncGenerator<Buffer | string> {
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += LARGEST_PIECE) {
      const piece = chunk.subarray(start, start + LARGEST_PIECE)
      yield `${piece.length}\n`
      yield piece
    }
  }
  yield '0\n'
}

async function* withDigest(parts: AsyncIterable<Buffer | string>): AsyncGenerator<Buffer | string> {
  const hash = createHash('sha256')
  for await (const part of parts) {
    hash.update(part)
    yield part
  }
  yield `${hash.digest('hex')}\n`
}
