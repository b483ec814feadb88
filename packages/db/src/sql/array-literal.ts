/** Values as the text of a PostgreSQL array. */
export function toArrayLiteral(values: readonly (string | number | null)[]): string {
  return `{${values.map(formatElement).join()}}`
}

function formatElement(value: string | number | null): string | number {
  if (typeof value !== 'string') return value ?? 'NULL'
  return `"${/["\\]/.test(value) ? value.replace(/["\\]/g, '\\$&') : value}"`
}
