// Statistical detectors always name a winner, and a file with one "Müller" in it gives them too little to go by.
// Here an encoding is taken only when its reading looks like writing and the other's does not.
import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { type Encoding, ENCODINGS } from '../names.ts'
import { type FileSource, firstBytes, piecesOf } from '../source/source.ts'
import { decoderOf, notText } from './decode.ts'

const MOST_WORDS = 2000
const LONGEST_WORD = 1000
const SHARE_THAT_CONVINCES = 0.9
/** No multi-byte encoding has a byte below "0" inside a character, so words can be parted before decoding. */
const BETWEEN_WORDS = /[^0-\xff]|[;<=>?]/
const HIGH_BYTE = /[\x80-\xff]/
/** Cyrillic in Windows-1251 and Hangul in EUC-KR decode as Chinese too, but keep to these bytes. */
const RIVALS_OF_CHINESE = [/^[0-~\xa8\xb8\xc0-\xff]+$/, /^(?:[0-~]|[\xb0-\xc8][\xa1-\xfe])+$/]

export async function detectEncoding(source: FileSource): Promise<Encoding> {
  const marked = markedIn(await firstBytes(source, 200))
  if (marked) return marked
  if (await isUtf8(source)) return 'utf-8'

  const words = await foreignWords(source)
  const convinces = (encoding: Encoding, looksRight: (text: string, bytes: string) => boolean): boolean => {
    const texts = words.map((word) => decoded(word, encoding))
    const right = texts.filter((text, index) => text && looksRight(text, words[index] ?? ''))
    return !texts.includes(undefined) && right.length >= words.length * SHARE_THAT_CONVINCES
  }
  const western = convinces('windows-1252', looksWestern)
  const chinese =
    convinces('gb18030', looksChinese) &&
    !RIVALS_OF_CHINESE.some((rival) => words.every((word) => rival.test(word)))
  if (western !== chinese) return western ? 'windows-1252' : 'gb18030'
  throw unclear(words)
}

/** By a byte-order mark, or by the zero bytes that UTF-16 has between Latin letters. */
function markedIn(head: Buffer): Encoding | undefined {
  const start = head.toString('latin1')
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8'
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  if (!head.includes(0)) return undefined
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (Math.abs(zerosAt(1) - zerosAt(0)) < head.length / 8) throw notText()
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be'
}

async function isUtf8(source: FileSource): Promise<boolean> {
  const decode = decoderOf('utf-8')
  for await (const bytes of piecesOf(source)) if (decode(bytes) === undefined) return false
  return decode() !== undefined
}

/** The different words that are not ASCII, with one character for each byte. */
async function foreignWords(source: FileSource): Promise<string[]> {
  const words = new Set<string>()
  let unfinished = ''
  for await (const bytes of piecesOf(source)) {
    const found = (unfinished + bytes.toString('latin1')).split(BETWEEN_WORDS)
    unfinished = (found.pop() ?? '').slice(0, LONGEST_WORD)
    for (const word of found) if (HIGH_BYTE.test(word) && word.length < LONGEST_WORD) words.add(word)
    if (words.size >= MOST_WORDS) return [...words]
  }
  return [...(HIGH_BYTE.test(unfinished) ? words.add(unfinished) : words)]
}

function decoded(word: string, encoding: Encoding): string | undefined {
  const decode = decoderOf(encoding)
  const text = decode(Buffer.from(word, 'latin1'))
  return decode() === undefined ? undefined : text
}

/** Accents stand among plain letters, and signs beside words rather than inside them. */
function looksWestern(word: string): boolean {
  const bare = word.replace(/^[„“‘«¿¡]|[“”’»…®™]$/g, '').replace(/[’–—\xa0]/g, ' ')
  if (/\p{Ll}[À-ÞŠŒŽŸ]|\p{L}[À-ÞŠŒŽŸ](?!ß)\p{Ll}/u.test(bare)) return false
  return (bare.match(/[^ -~]+/g) ?? []).every((run) =>
    /^[À-ÖØ-öø-ÿŠšŒœŽžŸ]+$/.test(run)
      ? run.length === 1 || (run.length <= 3 && /[a-z]/i.test(bare))
      : /^[€£¥¢°ºª©®™§µ×±²³¼½¾•·´“”‘]$/.test(run) && !/[a-z][£¥³¼½¾][a-z]/.test(bare),
  )
}

/** Everyday Chinese keeps to GB 2312, whose bytes are both high; other scripts take four bytes. */
function looksChinese(word: string, bytes: string): boolean {
  const everyday = /^(?:[0-~]|[\xa1-\xf7][\xa1-\xfe]|[\x81-\xfe]\d[\x81-\xfe]\d)+$/.test(bytes)
  return everyday && !/[a-z]\p{Script=Han}[a-z]/u.test(word)
}

function unclear(words: string[]): FileError {
  const samples = ENCODINGS.filter((encoding) => !encoding.startsWith('utf')).flatMap((choice) => {
    const texts = words.map((word) => decoded(word, choice))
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
