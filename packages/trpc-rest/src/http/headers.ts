/** Headers to send. Those without a value are left out. */
export type HeaderRecord = Record<string, string | string[] | undefined>

/** Names are in lower case. */
export type ResponseHeaders = Record<string, string | string[]>

/** `Vary` and `Link` are lists, so values are appended. Any other header is replaced. */
export function mergeHeaders(headers: ResponseHeaders, extra: HeaderRecord | undefined): void {
  for (const [rawName, value] of Object.entries(extra ?? {})) {
    if (value === undefined) continue
    const name = rawName.toLowerCase()
    if (name === 'vary' || name === 'link') appendHeader(headers, name, [value].flat().join(', '))
    else headers[name] = value
  }
}

export function appendHeader(headers: ResponseHeaders, name: string, value: string): void {
  const existing = headers[name]
  headers[name] = existing === undefined ? value : `${String(existing)}, ${value}`
}
