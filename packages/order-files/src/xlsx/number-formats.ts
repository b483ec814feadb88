// A workbook stores dates, codes and amounts as floats. Only a cell's number format shows which it is.
import Big from 'big.js'

export type NumberFormatter = (value: number) => string

const DAY_MS = 86_400_000
/** Day 0 in each of the two date systems. */
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) }
const MAX_SERIAL_DATE = 2_900_000

/** ECMA-376 Part 1, §18.8.30, with the formats of East Asian versions. */
function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
}

export function createNumberFormatter(
  id: number,
  code: string | undefined,
  dateSystem: keyof typeof EPOCHS,
): NumberFormatter {
  const placeholders = code?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '') ?? ''
  if (code === undefined ? isBuiltInDate(id) : /[dmyhs]/i.test(placeholders)) {
    return (days) =>
      days >= 1 && days < MAX_SERIAL_DATE
        ? new Date(EPOCHS[dateSystem] + Math.round(days * DAY_MS))
            .toISOString()
            .replace(/(\.000)?Z$/, '')
            .replace('T', ' ')
        : formatPlainNumber(days)
  }
  if (id === 9 || id === 10 || placeholders.includes('%'))
    return (value) => `${formatPlainNumber(value * 100)}%`
  // A code such as 0017 is stored as 17, and its format restores the zeros.
  if (/^00+$/.test(placeholders))
    return (value) =>
      formatPlainNumber(value).replace(/^\d+$/, (digits) => digits.padStart(placeholders.length, '0'))
  // The symbol in `[$€-407]` or `"£"` may be the only indication of the currency.
  const [, bracketed, literal] =
    /\[\$([^\]-]+)|(\p{Sc})/u.exec(code?.replace(/\[\$-[^\]]*\]/g, '') ?? '') ?? []
  const symbol = bracketed ?? literal
  return symbol ? (value) => `${formatPlainNumber(value)} ${symbol}` : formatPlainNumber
}

/**
 * Spreadsheets keep 15 digits. A longer code has lost digits, so it is written with an exponent for `isRounded` to
 * detect.
 */
export function formatPlainNumber(value: number): string {
  if (Math.abs(value) >= 1e15) return value.toExponential(14).toUpperCase()
  return Number.isInteger(value) ? String(value) : new Big(value.toPrecision(15)).toFixed()
}

export function toSerialDate(time: string): number {
  return (Date.parse(time) - EPOCHS[1900]) / DAY_MS
}
