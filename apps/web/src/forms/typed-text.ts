// From what a field holds to what the API takes.

/** An optional field that was left empty has no value. */
export function orNull(text: string | null): string | null {
  return text?.trim() || null
}

/** NaN for anything but digits, so that the schema refuses an empty field rather than reading it as 0. */
export function wholeNumber(text: string): number {
  return /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN
}
