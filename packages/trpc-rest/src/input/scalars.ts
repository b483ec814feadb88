import type { Variant } from '../shapes/shape.ts'

const DECIMAL = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$/
/** Limited in length, because parsing a bigint takes more than linear time. */
const INTEGER = /^-?\d{1,4096}$/
const DATE = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/i
const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
])

function parseNumber(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined
}

function parseBigInt(text: string): bigint | undefined {
  return INTEGER.test(text) ? BigInt(text) : undefined
}

export function parseBoolean(text: string): boolean | undefined {
  return BOOLEANS.get(text.toLowerCase())
}

/** ISO 8601 only, and UTC unless it says otherwise. `new Date` alone would take "1", and turn 30 February into March. */
function parseDate(text: string): Date | undefined {
  const [, year, month, day, time, zone] = DATE.exec(text) ?? []
  if (year === undefined || new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) return undefined
  const date = new Date(time && !zone ? `${text}Z` : text)
  return Number.isNaN(date.getTime()) ? undefined : date
}

/** Whether a variant accepts this text as a string, without conversion. */
export function acceptsAsString(variant: Variant, text: string): boolean {
  if (variant.kind === 'string') return variant.patterns.every((pattern) => text.search(pattern) >= 0)
  return variant.kind === 'any' || (variant.kind === 'literal' && variant.values.includes(text))
}

/** Parses text for a non-string variant. Returns `undefined` if the text is not valid for it. */
export function parseScalar(variant: Variant, text: string): unknown {
  switch (variant.kind) {
    case 'number':
      return parseNumber(text)
    case 'boolean':
      return parseBoolean(text)
    case 'bigint':
      return parseBigInt(text)
    case 'date':
      return parseDate(text)
    case 'null':
      return text === 'null' ? null : undefined
    case 'literal':
      return variant.values.find((value) => parsesTo(text, value))
    default:
      return undefined
  }
}

export function parsesTo(text: string, value: unknown): boolean {
  if (typeof value === 'number') return parseNumber(text) === value
  if (typeof value === 'boolean') return parseBoolean(text) === value
  if (typeof value === 'bigint') return parseBigInt(text) === value
  return value === text || (value === null && text === 'null')
}
