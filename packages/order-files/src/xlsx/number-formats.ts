// A workbook holds dates, codes and amounts alike as floats. A cell's number format tells which it is.
import Big from 'big.js'

export type Spelling = (value: number) => string

const DAY_MS = 86_400_000
/** Day 0 in each of the two date systems. */
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) }
const LAST_DAY = 2_900_000

/** ECMA-376 Part 1, §18.8.30, with the formats of East Asian versions. */
function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
}

export function spellingOf(id: number, code: string | undefined, dateSystem: keyof typeof EPOCHS): Spelling {
  const bare = code?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '') ?? ''
  if (code === undefined ? isBuiltInDate(id) : /[dmyhs]/i.test(bare)) {
    return (days) =>
      days >= 1 && days < LAST_DAY
        ? new Date(EPOCHS[dateSystem] + Math.round(days * DAY_MS))
            .toISOString()
            .replace(/(\.000)?Z$/, '')
            .replace('T', ' ')
        : plainNumber(days)
  }
  if (id === 9 || id === 10 || bare.includes('%')) return (value) => `${plainNumber(value * 100)}%`
  // A code such as 0017 that lost its zeros when it was typed, and was given them back by its format.
  if (/^00+$/.test(bare))
    return (value) => plainNumber(value).replace(/^\d+$/, (digits) => digits.padStart(bare.length, '0'))
  // The sign of `[$€-407]` or `"£"`, which may be all that names the currency.
  const [, bracketed, literal] =
    /\[\$([^\]-]+)|(\p{Sc})/u.exec(code?.replace(/\[\$-[^\]]*\]/g, '') ?? '') ?? []
  const sign = bracketed ?? literal
  return sign ? (value) => `${plainNumber(value)} ${sign}` : plainNumber
}

/** The 15 digits that a spreadsheet keeps. A longer code has lost its last ones, and is spelt so that it shows. */
export function plainNumber(value: number): string {
  if (Math.abs(value) >= 1e15) return value.toExponential(14).toUpperCase()
  return Number.isInteger(value) ? String(value) : new Big(value.toPrecision(15)).toFixed()
}

export function serialOf(time: string): number {
  return (Date.parse(time) - EPOCHS[1900]) / DAY_MS
}
