/** Values as the text of a PostgreSQL array. For many rows, both ends handle a few arrays much faster than JSON. */
export function arrayLiteral(values: readonly (string | number | null)[]): string {
  return `{${values.map(element).join()}}`
}

function element(value: string | number | null): string | number {
  if (typeof value !== 'string') return value ?? 'NULL'
  return `"${/["\\]/.test(value) ? value.replace(/["\\]/g, '\\$&') : value}"`
}
