import { TextDecoder } from 'node:util'
import { msg } from '@waybill/i18n'
import iconv from 'iconv-lite'
import { FileError } from '../errors.ts'
import type { Encoding } from '../names.ts'
import { type FileSource, readChunks } from '../source/source.ts'

/** Decodes the next bytes. Call it without bytes at the end. Returns undefined if they are invalid in the encoding. */
type Decoder = (bytes?: Buffer) => string | undefined

export function createDecoder(encoding: Encoding): Decoder {
  if (encoding.startsWith('utf')) {
    const decoder = new TextDecoder(encoding, { fatal: true })
    return (bytes) => {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined })
      } catch {
        return undefined
      }
    }
  }
  // Node 20's own decoder reads Windows-1252 as Latin-1, which loses the euro sign.
  const decoder = iconv.getDecoder(encoding)
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? ''
    return text.includes('\ufffd') ? undefined : text
  }
}

/** Yields the file as text. An invalid byte causes an error and is never replaced. */
export async function* decodeFile(source: FileSource, encoding: Encoding): AsyncGenerator<string> {
  const decode = createDecoder(encoding)
  const requireValidText = (text: string | undefined): string => {
    if (text === undefined) throw createWrongEncodingError(encoding)
    if (text.includes('\0')) throw createBinaryFileError()
    return text
  }
  for await (const bytes of readChunks(source)) yield requireValidText(decode(bytes))
  yield requireValidText(decode())
}

function createWrongEncodingError(encoding: Encoding): FileError {
  return new FileError(
    msg(
      `The file is not ${encoding} text throughout. Set the option encoding to the right one, or save it as "CSV UTF-8".`,
      `文件并非完整的 ${encoding} 文本。请将 encoding 选项设为正确的编码，或另存为“CSV UTF-8”。`,
    ),
    'encoding',
  )
}

export function createBinaryFileError(): FileError {
  return new FileError(
    msg(
      'The file holds NUL bytes: it is neither text nor a workbook, or it is damaged. Save the table as CSV or xlsx.',
      '文件含有 NUL 字节：它既不是文本也不是工作簿，或已损坏。请将表格另存为 CSV 或 xlsx。',
    ),
  )
}
