import { msg } from '@waybill/i18n'
import { FileError, FileTooLargeError } from '../errors.ts'
import type { FileSource } from './source.ts'

export function tooLarge(limit: number): FileTooLargeError {
  const size = `${limit / 1024 / 1024} MiB`
  return new FileTooLargeError(
    msg(
      `The file unpacks to more than ${size}. Split it into smaller files.`,
      `文件解压后超过 ${size}。请拆分为多个较小的文件。`,
    ),
  )
}

export function damaged(kind: string): FileError {
  return new FileError(
    msg(
      `This ${kind} file is cut off or damaged. Download or save it again.`,
      `此 ${kind} 文件不完整或已损坏。请重新下载或保存。`,
    ),
  )
}

/** Tells a failure to fetch the bytes, which may pass, from a fault in the bytes, which is the file's. */
export function watch(
  source: FileSource,
  kind: string,
): { source: FileSource; blame: (error: unknown) => unknown } {
  let failure: unknown
  async function* read(start: number, end: number): AsyncGenerator<Uint8Array> {
    const chunks = source.read(start, end)[Symbol.asyncIterator]()
    // Not around the `yield`: a stream that is destroyed throws its own error in there.
    const next = (): Promise<IteratorResult<Uint8Array, unknown>> =>
      chunks.next().catch((error: unknown) => {
        failure = error
        throw error
      })
    try {
      for (let chunk = await next(); !chunk.done; chunk = await next()) yield chunk.value
    } finally {
      await chunks.return?.()
    }
  }
  return {
    source: { size: source.size, read },
    blame: (error) => failure ?? (error instanceof FileError ? error : damaged(kind)),
  }
}
