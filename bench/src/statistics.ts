export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

/** The median, then the lowest and highest value: `10 (8–13)`. */
export function formatWithRange(values: number[], format: (value: number) => string, unit = ''): string {
  return `${format(median(values))}${unit} (${format(Math.min(...values))}–${format(Math.max(...values))})`
}

export const formatWhole = (value: number): string => Math.round(value).toLocaleString('en')
