import { TextDecoder } from 'node:util'
import { msg } from '@waybill/i18n'
import iconv from 'iconv-lite'
import { FileError } from '../errors.ts'
import type { Encoding } from '../names.ts'
import { type FileSource, piecesOf } from '../source/source.ts'

/** Takes the next bytes, or none at the end. Undefined when they do not fit the encoding. */
type Decoder = (bytes?: Buffer) => string | undefined

export function decoderOf(encoding: Encoding): Decoder {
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

/** The file as text. A byte that does not fit its encoding stops the read; it is never replaced. */
export async function* textOf(source: FileSource, encoding: Encoding): AsyncGenerator<string> {
  const decode = decoderOf(encoding)
  const checked = (text: string | undefined): string => {
    if (text === undefined) throw misfit(encoding)
    if (text.includes('\0')) throw notText()
    return text
  }
  for await (const bytes of piecesOf(source)) yield checked(decode(bytes))
  yield checked(decode())
}

function misfit(encoding: Encoding): FileError {
  return new FileError(
    msg(
      `The file is not ${encoding} text throughout. Set the option encoding to the right one, or save it as "CSV UTF-8".`,
      `文件并非完整的 ${encoding} 文本。请将 encoding 选项设为正确的编码，或另存为“CSV UTF-8”。`,
    ),
    'encoding',
  )
}

export function notText(): FileError {
  return new FileError(
    msg(
      'The file holds NUL bytes: it is neither text nor a workbook, or it is damaged. Save the table as CSV or xlsx.',
      '文件含有 NUL 字节：它既不是文本也不是工作簿，或已损坏。请将表格另存为 CSV 或 xlsx。',
    ),
  )
}
