/** JSON, with each bigint as a string. */
export function toJson(value: unknown, pretty: boolean): string {
  const indent = pretty ? 2 : undefined
  try {
    return JSON.stringify(value, undefined, indent) ?? 'null'
  } catch {
    // A replacer is slow, so use it only after a bigint has made the first attempt fail.
    return JSON.stringify(
      value,
      (_, inner: unknown) => (typeof inner === 'bigint' ? String(inner) : inner),
      indent,
    )
  }
}

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** Converts a value to what a JSON client would receive, so that every format has the same data. */
export function toJsonValue(value: unknown): Json {
  return JSON.parse(toJson(value, false)) as Json
}
