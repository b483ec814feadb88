// A scanner types like a keyboard, only faster than anyone can, and ends with Enter.

const MAX_GAP_MS = 60
const MIN_LENGTH = 3

/** Characters that were typed without a pause. */
export interface KeyBurst {
  text: string
  /** What the field held before them. */
  valueBefore: string
  lastKeyAt: number
}

export function addKey(burst: KeyBurst | undefined, key: string, at: number, value: string): KeyBurst {
  return burst && at - burst.lastKeyAt <= MAX_GAP_MS
    ? { ...burst, text: burst.text + key, lastKeyAt: at }
    : { text: key, valueBefore: value, lastKeyAt: at }
}

/** Whether an Enter at this time ends a scan. In a field for numbers, a likely quantity or price is never one. */
export function isScan({ text, lastKeyAt }: KeyBurst, at: number, isNumberField: boolean): boolean {
  if (at - lastKeyAt > MAX_GAP_MS || text.length < MIN_LENGTH) return false
  return !isNumberField || !/^(\d{1,3}|\d*[.,]\d+)$/.test(text)
}
