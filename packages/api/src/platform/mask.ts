export const MASK = '***'

/** Of fixed length, so that a mask reveals only that there is a value. */
export function mask(value: string | null): string | null {
  return value === null ? null : MASK
}
