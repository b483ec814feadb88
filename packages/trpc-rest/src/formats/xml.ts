import type { Json } from './json.ts'

const NAME = /^(?!xml)[a-z_][\w.-]*$/i
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
}
/** XML 1.0 §2.2 cannot represent characters outside these ranges, even escaped. */
const SPECIAL = /[&<>"]|[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/**
 * The root is `<response>`, array elements are `<item>`, and null is `nil="true"`. A key that is not a valid XML name
 * becomes `<entry key="…">`.
 */
export function toXml(value: Json, pretty: boolean): string {
  const lineBreak = pretty ? '\n' : ''
  return `<?xml version="1.0" encoding="UTF-8"?>${formatElement('response', value, lineBreak)}`
}

function formatElement(key: string, value: Json, lineStart: string): string {
  const name = NAME.test(key) ? key : 'entry'
  const open = `${lineStart}<${name}${name === key ? '' : ` key="${escape(key)}"`}`
  if (value === null) return `${open} nil="true"/>`
  if (typeof value !== 'object') return `${open}>${escape(String(value))}</${name}>`

  const indented = lineStart && `${lineStart}  `
  const children = Array.isArray(value)
    ? value.map((child) => formatElement('item', child, indented))
    : Object.entries(value).map(([childKey, child]) => formatElement(childKey, child, indented))
  return children.length === 0 ? `${open}/>` : `${open}>${children.join('')}${lineStart}</${name}>`
}

function escape(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? '\uFFFD')
}
