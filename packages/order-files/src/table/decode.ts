import { TextDecoder } from 'node:util'
import { FileRefusal } from '../file-refusal.ts'
import { phrase } from '../phrase.ts'

/** Gives the file's bytes from the start, each time that it is called. */
export type FileSource = () => AsyncIterable<Uint8Array>

/** Small enough that other work gets its turn between two pieces. */
const PIECE = 64 * 1024

const SIGNATURES: [start: string, kind: string][] = [
  ['%PDF', 'PDF'],
  ['PK\x03\x04', 'xlsx/zip'],
  ['\xd0\xcf\x11\xe0', 'xls'],
  ['\x1f\x8b', 'gzip'],
]

/** The file as text. A byte that does not fit its encoding stops the read; it is never replaced. */
export async function* textOf(source: FileSource): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined
  for await (const chunk of source()) {
    if (chunk.length === 0) continue
    decoder ??= decoderFor(chunk)
    for (let start = 0; start < chunk.length; start += PIECE) {
      yield decode(decoder, chunk.subarray(start, start + PIECE))
      await new Promise(setImmediate)
    }
  }
  if (decoder) yield decode(decoder)
}

function decoderFor(head: Uint8Array): TextDecoder {
  const start = Buffer.from(head.subarray(0, 4)).toString('latin1')
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1]
  if (kind) {
    throw new FileRefusal(
      phrase(
        `This is a ${kind} file, not CSV. Save it as "CSV UTF-8".`,
        `这是 ${kind} 文件，不是 CSV。请另存为“CSV UTF-8”。`,
      ),
    )
  }
  const encoding = start.startsWith('\xff\xfe')
    ? 'utf-16le'
    : start.startsWith('\xfe\xff')
      ? 'utf-16be'
      : 'utf-8'
  return new TextDecoder(encoding, { fatal: true })
}

function decode(decoder: TextDecoder, bytes?: Uint8Array): string {
  try {
    const text = decoder.decode(bytes, { stream: bytes !== undefined })
    if (!text.includes('\0')) return text
  } catch {
    // Refused below, like a NUL: both mean another encoding, or no text at all.
  }
  throw new FileRefusal(
    phrase(
      'The file is not UTF-8 text. Save it as "CSV UTF-8".',
      '文件不是 UTF-8 文本。请另存为“CSV UTF-8”。',
    ),
  )
}
