import { createHash } from 'node:crypto'

/** The hex SHA-256 of a procedure's path and raw input. Key order is ignored, and files are hashed by content only. */
export async function computeFingerprint(path: string, input: unknown): Promise<string> {
  const files: Blob[] = []
  const hash = createHash('sha256').update(canonicalize([path, input], files))
  // The canonical text includes each file's size, so the boundaries between files are unambiguous.
  for (const file of files) {
    for await (const chunk of file.stream() as AsyncIterable<Uint8Array>) hash.update(chunk)
  }
  return hash.digest('hex')
}

function canonicalize(value: unknown, files: Blob[]): string {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined'
  if (value instanceof Date) return `date(${value.getTime()})`
  if (value instanceof Uint8Array) return canonicalize(new Blob([new Uint8Array(value)]), files)
  if (value instanceof Blob) {
    files.push(value)
    return `file(${value.size})`
  }
  if (value instanceof ReadableStream)
    throw new TypeError('A stream cannot be fingerprinted without consuming it.')
  if (Array.isArray(value) || value instanceof Set) {
    return `[${Array.from(value as Iterable<unknown>, (element) => canonicalize(element, files)).join()}]`
  }

  const entries: [unknown, unknown][] =
    value instanceof FormData || value instanceof Map ? [...value] : Object.entries(value)
  // The sort is stable, so the values of a repeated form field keep their order.
  const members = entries
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => ({ key: canonicalize(key, files), member }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
  return `{${members.map(({ key, member }) => `${key}:${canonicalize(member, files)}`).join()}}`
}
