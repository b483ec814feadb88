import { type FileSource, readOrderFile, type ReadOptions } from '../index.ts'

export function createSource(content: string | Uint8Array, chunkSize = 1 << 16): FileSource {
  const bytes = Buffer.from(content)
  return {
    size: bytes.length,
    async *read(start, end) {
      for (let at = start; at < end; at += chunkSize) yield bytes.subarray(at, Math.min(at + chunkSize, end))
    },
  }
}

export async function readAll(content: string | Uint8Array, options: ReadOptions = {}, chunkSize?: number) {
  const file = await readOrderFile(createSource(content, chunkSize), options)
  const entries = []
  for await (const entry of file.entries()) entries.push(entry)
  return {
    ...file,
    entries,
    orders: entries.flatMap(({ snapshot }) => snapshot ?? []),
    problems: entries.flatMap(({ problems }) => problems.map(({ row, code }) => `${row.number} ${code}`)),
  }
}
