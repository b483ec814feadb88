// Parses form text into API values.

/** An optional field that was left empty has no value. */
export function trimToNull(text: string | null): string | null {
  return text?.trim() || null
}

/** NaN for anything but digits, so that the schema rejects an empty field rather than reading it as 0. */
export function parseInteger(text: string): number {
  return /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN
}
