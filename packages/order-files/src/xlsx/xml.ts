import { SaxesParser } from 'saxes'
import { createCorruptFileError } from '../source/errors.ts'
import { type FileSource, readChunks } from '../source/source.ts'
import { createDecoder } from '../text/decode.ts'

export interface XmlListener {
  open?: (name: string, attributes: Record<string, string | undefined>) => void
  text?: (text: string) => void
  close?: (name: string) => void
}

/** Parses a part of a workbook, yielding after each chunk. Namespace prefixes, which some programs add, are dropped. */
export async function* parseXmlInChunks(
  part: FileSource,
  { open, text, close }: XmlListener,
): AsyncGenerator<void> {
  const stripPrefix = (name: string): string => name.slice(name.indexOf(':') + 1)
  const parser = new SaxesParser({ position: false, xmlns: false })
  if (open) parser.on('opentag', ({ name, attributes }) => open(stripPrefix(name), attributes))
  if (close) parser.on('closetag', ({ name }) => close(stripPrefix(name)))
  if (text) parser.on('text', text)
  if (text) parser.on('cdata', text)
  parser.on('error', () => {
    throw createCorruptFileError('xlsx')
  })

  const decode = createDecoder('utf-8')
  for await (const bytes of readChunks(part)) {
    const chunk = decode(bytes)
    if (chunk === undefined) throw createCorruptFileError('xlsx')
    parser.write(chunk)
    yield
  }
  parser.close()
}

export async function parseXml(part: FileSource | undefined, listener: XmlListener): Promise<void> {
  if (!part) return
  const chunks = parseXmlInChunks(part, listener)
  while (!(await chunks.next()).done);
}

// ECMA-376 Part 1, §22.9.2.19: a character that XML cannot hold is written _xHHHH_.

export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text
  const unescaped = text.replace(/_x([\da-f]{4})_/gi, (_match, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  if (/[\0\p{Surrogate}]/u.test(unescaped)) throw createCorruptFileError('xlsx')
  return unescaped
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

export function escapeText(text: string): string {
  return text.replace(
    /[&<>\ufffe\uffff]|[^\t\n -\uffff]|_(?=x[\da-fA-F]{4})/g,
    (character) =>
      ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}
