import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { quote } from '../quote.ts'
import { SampleCollector } from './samples.ts'

export type DecimalMark = 'point' | 'comma'

/** With a decimal point, Indian digit grouping is also accepted: 12,34,567. */
const NUMBER_PATTERNS: Record<DecimalMark, RegExp> = {
  point: /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d{2})+,\d{3})(?:\.(\d+))?$/,
  comma: /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
}

const CANONICAL_NUMBER = /^(0|[1-9]\d*)(\.\d*[1-9])?$/

/** Returns a plain decimal without leading or trailing zeros, or undefined if the text is not a number. */
export function parseNumber(text: string, mark: DecimalMark): string | undefined {
  if (mark === 'point' && CANONICAL_NUMBER.test(text)) return text
  const [, sign, grouped = '', decimals = ''] = NUMBER_PATTERNS[mark].exec(text) ?? []
  if (grouped === '' && decimals === '') return undefined
  const whole = grouped.replace(/\D/g, '').replace(/^0+/, '') || '0'
  const fraction = decimals.replace(/0+$/, '')
  const value = fraction ? `${whole}.${fraction}` : whole
  return sign && sign !== '+' && value !== '0' ? `-${value}` : value
}

interface MarkCounts {
  point: number
  comma: number
  ambiguous: SampleCollector
  hasAmbiguousComma?: boolean
}

/**
 * Detects whether the comma in `1,234` is a decimal mark, from the rest of its column or else from the other columns.
 */
export class DecimalMarkDetector {
  readonly #columns = new Map<string, MarkCounts>()

  add(field: string, numeral: string, row: number): void {
    if (!/[.,]/.test(numeral)) return
    let column = this.#columns.get(field)
    if (!column) this.#columns.set(field, (column = { point: 0, comma: 0, ambiguous: new SampleCollector() }))
    const point = NUMBER_PATTERNS.point.test(numeral)
    const comma = NUMBER_PATTERNS.comma.test(numeral)
    if (point && comma) {
      column.ambiguous.add(numeral, row)
      column.hasAmbiguousComma ||= numeral.includes(',')
    } else if (point || comma) {
      column[point ? 'point' : 'comma'] += 1
    }
  }

  /** A number that does not match the detected mark fails its own row later. */
  detect(separator: string | undefined, option: DecimalMark | undefined): DecimalMarks {
    const columns = [...this.#columns]
    const countMarks = (mark: DecimalMark): number =>
      columns.reduce((sum, [, column]) => sum + column[mark], 0)
    const file = { point: countMarks('point'), comma: countMarks('comma') }

    function detectColumnMark(column: MarkCounts): DecimalMark {
      const { point, comma } = column.point + column.comma > 0 ? column : file
      const { first, samples } = column.ambiguous
      if (option && (first || point > 0 === comma > 0)) return option
      if (!first || point > 0 !== comma > 0) return comma > point ? 'comma' : 'point'
      // A comma-separated file normally uses a decimal point.
      if (separator === ',' && comma === 0 && !column.hasAmbiguousComma) return 'point'
      throw new FileError(
        msg(
          `${quote(first.text)} in row ${first.row} could have decimals or thousands, and the other numbers do not tell. Set the option decimalMark to point or comma.`,
          `无法判断第 ${first.row} 行的 ${quote(first.text)} 中的符号是小数点还是千位分隔符。请将 decimalMark 选项设为 point 或 comma。`,
        ),
        'decimalMark',
        samples,
      )
    }
    return new Map(columns.map(([field, column]) => [field, detectColumnMark(column)]))
  }
}

/** The decimal mark of each field. A column with no points or commas has no entry. */
export type DecimalMarks = ReadonlyMap<string, DecimalMark>
