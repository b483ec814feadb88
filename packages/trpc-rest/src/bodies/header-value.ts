/** A header such as `Content-Type` or `Content-Disposition`: a value, then parameters. */
export interface HeaderValue {
  /** In lower case, as are the names of the parameters. */
  value: string
  parameters: ReadonlyMap<string, string>
}

/** The second quoted form is for browsers, which leave a backslash unescaped even before the closing quote. */
const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"(?=\s*(?:;|$))|"([^"]*)"|([^;\s]*))/gsy
const NONE: ReadonlyMap<string, string> = new Map()

export function parseHeaderValue(header: string): HeaderValue {
  const semicolon = header.indexOf(';')
  if (semicolon < 0) return { value: header.trim().toLowerCase(), parameters: NONE }

  const parameters = new Map<string, string>()
  for (const [, name = '', escaped, quoted, token] of header.slice(semicolon).matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), escaped?.replace(/\\(["\\])/g, '$1') ?? quoted ?? token ?? '')
  }
  return { value: header.slice(0, semicolon).trim().toLowerCase(), parameters }
}

/** `filename*` (RFC 8187) wins over `filename`. Throws a `URIError` when it is not UTF-8. */
export function getFileName({ parameters }: HeaderValue): string | undefined {
  const extended = /^utf-8'[^']*'(.*)$/i.exec(parameters.get('filename*') ?? '')?.[1]
  const plain = parameters.get('filename')
  return extended === undefined ? plain && unescapeFormName(plain) : decodeURIComponent(extended)
}

/** HTML forms escape just these three characters in the name of a field or a file. */
export function unescapeFormName(name: string): string {
  return name.replace(/%(?:22|0D|0A)/g, decodeURIComponent)
}
