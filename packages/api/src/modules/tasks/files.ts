import { definePreparedQuery, type Params, type Queryable, type Tables, type TaskFile } from '@waybill/db'
import type { FileSource } from '@waybill/order-files'
import { createId } from '../../platform/ids.ts'

/** Every chunk but a file's last has this size, so an offset tells its chunk. Stored files depend on it. */
const CHUNK_BYTES = 1024 * 1024

const insertChunk = definePreparedQuery((qb, p: Params<Tables['fileChunks']>) =>
  qb.insertInto('fileChunks').values({ fileId: p.fileId, index: p.index, bytes: p.bytes }),
)

const selectChunk = definePreparedQuery((qb, { fileId, index }: Params<{ fileId: string; index: number }>) =>
  qb.selectFrom('fileChunks').select('bytes').where('fileId', '=', fileId).where('index', '=', index),
)

type NewFile = Pick<TaskFile, 'taskId' | 'role' | 'name' | 'type'>

export async function storeFile(
  db: Queryable,
  file: NewFile,
  content: AsyncIterable<Uint8Array>,
): Promise<void> {
  await writeFile(db, await createFile(db, file), content)
}

/** Returns the ID of an empty file, for `writeFile`. */
export async function createFile(db: Queryable, file: NewFile): Promise<string> {
  return (await db.taskFile.create({ data: { id: createId('fil'), ...file, size: 0 } })).id
}

export async function writeFile(
  db: Queryable,
  id: string,
  content: AsyncIterable<Uint8Array>,
): Promise<void> {
  let index = 0
  let size = 0
  for await (const bytes of toChunks(content)) {
    await insertChunk(db, { fileId: id, index: index++, bytes })
    size += bytes.length
  }
  await db.taskFile.update({ where: { id }, data: { size } })
}

async function* toChunks(content: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer<ArrayBuffer>> {
  let pieces: Uint8Array[] = []
  let length = 0
  for await (const piece of content) {
    pieces.push(piece)
    length += piece.length
    if (length < CHUNK_BYTES) continue
    let rest = Buffer.concat(pieces)
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES)
    pieces = [rest]
    length = rest.length
  }
  if (length > 0) yield Buffer.concat(pieces)
}

/** The bytes from `start` up to but not including `end`, one chunk in memory at a time. */
export async function* readFile(
  db: Queryable,
  file: TaskFile,
  start = 0,
  end = Number(file.size),
): AsyncGenerator<Uint8Array> {
  for (let index = Math.floor(start / CHUNK_BYTES); index * CHUNK_BYTES < end; index++) {
    const [chunk] = await selectChunk(db, { fileId: file.id, index })
    if (!chunk) throw new Error(`The file ${file.id} was deleted while it was being read.`)
    yield chunk.bytes.subarray(Math.max(0, start - index * CHUNK_BYTES), end - index * CHUNK_BYTES)
  }
}

export function toFileSource(db: Queryable, file: TaskFile, signal?: AbortSignal): FileSource {
  return {
    size: Number(file.size),
    async *read(start, end) {
      for await (const chunk of readFile(db, file, start, end)) {
        signal?.throwIfAborted()
        yield chunk
      }
    },
  }
}
