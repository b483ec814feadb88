import { type FileRole, query, type TaskFile, type Transaction } from '@waybill/db'
import { newId } from '../ids.ts'

/** Every chunk but a file's last has this size, so an offset tells its chunk. Stored files depend on it. */
const CHUNK = 1024 * 1024

export async function storeFile(
  tx: Transaction,
  file: { taskId: string; role: FileRole; name: string; type: string },
  content: AsyncIterable<Uint8Array>,
): Promise<void> {
  const { id } = await tx.taskFile.create({ data: { id: newId('fil'), ...file, size: 0 } })
  let index = 0
  let size = 0
  for await (const bytes of inChunks(content)) {
    await query(tx)`INSERT INTO file_chunks (file_id, index, bytes) VALUES (${id}, ${index++}, ${bytes})`
    size += bytes.length
  }
  await tx.taskFile.update({ where: { id }, data: { size } })
}

async function* inChunks(content: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer<ArrayBuffer>> {
  let pieces: Uint8Array[] = []
  let length = 0
  for await (const piece of content) {
    pieces.push(piece)
    length += piece.length
    if (length < CHUNK) continue
    let rest = Buffer.concat(pieces)
    for (; rest.length >= CHUNK; rest = rest.subarray(CHUNK)) yield rest.subarray(0, CHUNK)
    pieces = [rest]
    length = rest.length
  }
  if (length > 0) yield Buffer.concat(pieces)
}

/** The bytes from `start` up to but not including `end`, one chunk in memory at a time. */
export async function* readFile(
  tx: Transaction,
  file: TaskFile,
  start = 0,
  end = Number(file.size),
): AsyncGenerator<Uint8Array> {
  for (let index = Math.floor(start / CHUNK); index * CHUNK < end; index++) {
    const [chunk] = await query<{ bytes: Buffer }>(tx)`
      SELECT bytes FROM file_chunks WHERE file_id = ${file.id} AND index = ${index}`
    if (!chunk) throw new Error(`The file ${file.id} was deleted while it was being read.`)
    yield chunk.bytes.subarray(Math.max(0, start - index * CHUNK), end - index * CHUNK)
  }
}
