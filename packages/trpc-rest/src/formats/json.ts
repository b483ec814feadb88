/** JSON, with each bigint as a string. */
export function toJson(value: unknown, pretty: boolean): string {
  const indent = pretty ? 2 : undefined
  try {
    return JSON.stringify(value, undefined, indent) ?? 'null'
  } catch {
    // A replacer slows every value down, so it is used only once a bigint has been met.
    return JSON.stringify(
      value,
      (_, inner: unknown) => (typeof inner === 'bigint' ? String(inner) : inner),
      indent,
    )
  }
}

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** The value as a JSON caller would see it, so that every format shows the same data. */
export function toJsonValue(value: unknown): Json {
  return JSON.parse(toJson(value, false)) as Json
}
