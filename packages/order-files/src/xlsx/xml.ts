import { SaxesParser } from 'saxes'
import { damaged } from '../source/errors.ts'
import { type FileSource, piecesOf } from '../source/source.ts'
import { decoderOf } from '../text/decode.ts'

export interface XmlListener {
  open?: (name: string, attributes: Record<string, string | undefined>) => void
  text?: (text: string) => void
  close?: (name: string) => void
}

/** Parses a part of a workbook, and pauses after each piece. Some programs prefix every name, so prefixes are dropped. */
export async function* scan(part: FileSource, { open, text, close }: XmlListener): AsyncGenerator<void> {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1)
  const parser = new SaxesParser({ position: false, xmlns: false })
  if (open) parser.on('opentag', ({ name, attributes }) => open(local(name), attributes))
  if (close) parser.on('closetag', ({ name }) => close(local(name)))
  if (text) parser.on('text', text)
  if (text) parser.on('cdata', text)
  parser.on('error', () => {
    throw damaged('xlsx')
  })

  const decode = decoderOf('utf-8')
  for await (const bytes of piecesOf(part)) {
    const piece = decode(bytes)
    if (piece === undefined) throw damaged('xlsx')
    parser.write(piece)
    yield
  }
  parser.close()
}

export async function scanAll(part: FileSource | undefined, listener: XmlListener): Promise<void> {
  if (!part) return
  const pieces = scan(part, listener)
  while (!(await pieces.next()).done);
}

// ECMA-376 Part 1, §22.9.2.19: a character that XML cannot hold is written _xHHHH_.

export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text
  const plain = text.replace(/_x([\da-f]{4})_/gi, (_match, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  if (/[\0\p{Surrogate}]/u.test(plain)) throw damaged('xlsx')
  return plain
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

export function escapeText(text: string): string {
  return text.replace(
    /[&<>\ufffe\uffff]|[^\t\n -\uffff]|_(?=x[\da-fA-F]{4})/g,
    (sign) => ENTITIES[sign] ?? `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}
