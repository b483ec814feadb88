// Statistical detectors always return a result, even when one "Müller" is the only non-ASCII text in a file.
// This one picks an encoding only if the text is plausible in it and implausible in the other candidate.
import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { type Encoding, ENCODINGS } from '../names.ts'
import { type FileSource, readFirstBytes, readChunks } from '../source/source.ts'
import { createDecoder, createBinaryFileError } from './decode.ts'

const MAX_WORDS = 2000
const MAX_WORD_LENGTH = 1000
const MIN_PLAUSIBLE_RATIO = 0.9
/** No multi-byte encoding has a byte below "0" inside a character, so words can be split before decoding. */
const WORD_SEPARATOR = /[^0-\xff]|[;<=>?]/
const HIGH_BYTE = /[\x80-\xff]/
/** Cyrillic in Windows-1251 and Hangul in EUC-KR also decode as Chinese, but use only these bytes. */
const CHINESE_LOOKALIKES = [/^[0-~\xa8\xb8\xc0-\xff]+$/, /^(?:[0-~]|[\xb0-\xc8][\xa1-\xfe])+$/]

export async function detectEncoding(source: FileSource): Promise<Encoding> {
  const unicodeEncoding = detectUnicodeEncoding(await readFirstBytes(source, 200))
  if (unicodeEncoding) return unicodeEncoding
  if (await isUtf8(source)) return 'utf-8'

  const words = await collectNonAsciiWords(source)
  const isPlausible = (encoding: Encoding, looksRight: (text: string, bytes: string) => boolean): boolean => {
    const texts = words.map((word) => decodeWord(word, encoding))
    const plausible = texts.filter((text, index) => text && looksRight(text, words[index] ?? ''))
    return !texts.includes(undefined) && plausible.length >= words.length * MIN_PLAUSIBLE_RATIO
  }
  const western = isPlausible('windows-1252', looksWestern)
  const chinese =
    isPlausible('gb18030', looksChinese) &&
    !CHINESE_LOOKALIKES.some((pattern) => words.every((word) => pattern.test(word)))
  if (western !== chinese) return western ? 'windows-1252' : 'gb18030'
  throw createAmbiguousEncodingError(words)
}

/** Looks for a byte-order mark, or for the zero bytes that UTF-16 has between Latin letters. */
function detectUnicodeEncoding(head: Buffer): Encoding | undefined {
  const start = head.toString('latin1')
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8'
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  if (!head.includes(0)) return undefined
  const countZeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (Math.abs(countZeros(1) - countZeros(0)) < head.length / 8) throw createBinaryFileError()
  return countZeros(1) > countZeros(0) ? 'utf-16le' : 'utf-16be'
}

async function isUtf8(source: FileSource): Promise<boolean> {
  const decode = createDecoder('utf-8')
  for await (const bytes of readChunks(source)) if (decode(bytes) === undefined) return false
  return decode() !== undefined
}

/** Returns the distinct non-ASCII words, with one character per byte. */
async function collectNonAsciiWords(source: FileSource): Promise<string[]> {
  const words = new Set<string>()
  let unfinished = ''
  for await (const bytes of readChunks(source)) {
    const found = (unfinished + bytes.toString('latin1')).split(WORD_SEPARATOR)
    unfinished = (found.pop() ?? '').slice(0, MAX_WORD_LENGTH)
    for (const word of found) if (HIGH_BYTE.test(word) && word.length < MAX_WORD_LENGTH) words.add(word)
    if (words.size >= MAX_WORDS) return [...words]
  }
  return [...(HIGH_BYTE.test(unfinished) ? words.add(unfinished) : words)]
}

function decodeWord(word: string, encoding: Encoding): string | undefined {
  const decode = createDecoder(encoding)
  const text = decode(Buffer.from(word, 'latin1'))
  return decode() === undefined ? undefined : text
}

/** In Western text, accented letters appear among ASCII letters, and symbols are next to words, not inside them. */
function looksWestern(word: string): boolean {
  const stripped = word.replace(/^[„“‘«¿¡]|[“”’»…®™]$/g, '').replace(/[’–—\xa0]/g, ' ')
  if (/\p{Ll}[À-ÞŠŒŽŸ]|\p{L}[À-ÞŠŒŽŸ](?!ß)\p{Ll}/u.test(stripped)) return false
  return (stripped.match(/[^ -~]+/g) ?? []).every((run) =>
    /^[À-ÖØ-öø-ÿŠšŒœŽžŸ]+$/.test(run)
      ? run.length === 1 || (run.length <= 3 && /[a-z]/i.test(stripped))
      : /^[€£¥¢°ºª©®™§µ×±²³¼½¾•·´“”‘]$/.test(run) && !/[a-z][£¥³¼½¾][a-z]/.test(stripped),
  )
}

/** Common Chinese characters are in GB 2312, where both bytes are high. Other scripts take four bytes. */
function looksChinese(word: string, bytes: string): boolean {
  const isCommonRange = /^(?:[0-~]|[\xa1-\xf7][\xa1-\xfe]|[\x81-\xfe]\d[\x81-\xfe]\d)+$/.test(bytes)
  return isCommonRange && !/[a-z]\p{Script=Han}[a-z]/u.test(word)
}

function createAmbiguousEncodingError(words: string[]): FileError {
  const samples = ENCODINGS.filter((encoding) => !encoding.startsWith('utf')).flatMap((choice) => {
    const texts = words.map((word) => decodeWord(word, choice))
    return texts.includes(undefined)
      ? []
      : [{ choice, text: [...texts.slice(0, 3).join(' ')].slice(0, 60).join('') }]
  })
  const choices = samples.map(({ choice }) => choice)
  return new FileError(
    msg(
      `The file is not UTF-8, and does not show which encoding it has. Set the option encoding (${choices.join(', ')}), or save it as "CSV UTF-8".`,
      `文件不是 UTF-8，且无法判断其编码。请设置 encoding 选项（${choices.join('、')}），或另存为“CSV UTF-8”。`,
    ),
    'encoding',
    samples,
  )
}
