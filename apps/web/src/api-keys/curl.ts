interface CurlRequest {
  url: string
  key: string
  body?: unknown
}

/** For a POSIX shell. A SKU in the body may hold any character, quotes included. */
function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`
}

export function formatCurlCommand({ url, key, body }: CurlRequest): string {
  const parts = [`curl ${quote(url)}`, `-H ${quote(`Authorization: Bearer ${key}`)}`]
  if (body !== undefined)
    parts.push(`-H 'Content-Type: application/json'`, `-d ${quote(JSON.stringify(body))}`)
  return parts.join(' \\\n  ')
}
