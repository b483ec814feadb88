export const REST_BASE = '/api/v1'
export const TOKEN_PATH = '/oauth/token'

/** A tag for links to REST resources. Each value is escaped, since a SKU may hold any character. */
export function href(parts: TemplateStringsArray, ...values: string[]): string {
  return REST_BASE + String.raw(parts, ...values.map(encodeURIComponent))
}
