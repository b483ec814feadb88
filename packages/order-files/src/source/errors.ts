import { msg } from '@waybill/i18n'
import { FileError, FileTooLargeError } from '../errors.ts'
import type { FileSource } from './source.ts'

export function createTooLargeError(limit: number): FileTooLargeError {
  const size = `${limit / 1024 / 1024} MiB`
  return new FileTooLargeError(
    msg(
      `The file unpacks to more than ${size}. Split it into smaller files.`,
      `文件解压后超过 ${size}。请拆分为多个较小的文件。`,
    ),
  )
}

export function createCorruptFileError(kind: string): FileError {
  return new FileError(
    msg(
      `This ${kind} file is cut off or damaged. Download or save it again.`,
      `此 ${kind} 文件不完整或已损坏。请重新下载或保存。`,
    ),
  )
}

/** Distinguishes a failure to read the source, which may be temporary, from a corrupt file. */
export function trackReadErrors(
  source: FileSource,
  kind: string,
): { source: FileSource; classifyError: (error: unknown) => unknown } {
  let readError: unknown
  async function* read(start: number, end: number): AsyncGenerator<Uint8Array> {
    const chunks = source.read(start, end)[Symbol.asyncIterator]()
    // The `yield` stays outside this handler, because a destroyed stream throws its own error there.
    const readNext = (): Promise<IteratorResult<Uint8Array, unknown>> =>
      chunks.next().catch((error: unknown) => {
        readError = error
        throw error
      })
    try {
      for (let chunk = await readNext(); !chunk.done; chunk = await readNext()) yield chunk.value
    } finally {
      await chunks.return?.()
    }
  }
  return {
    source: { size: source.size, read },
    classifyError: (error) =>
      readError ?? (error instanceof FileError ? error : createCorruptFileError(kind)),
  }
}
