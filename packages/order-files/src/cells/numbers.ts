import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { quoted } from '../quote.ts'
import { Doubts } from './samples.ts'

export type DecimalMark = 'point' | 'comma'

/** With a point, thousands may also be grouped as in India: 12,34,567. */
const SPELLING: Record<DecimalMark, RegExp> = {
  point: /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d{2})+,\d{3})(?:\.(\d+))?$/,
  comma: /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
}

const PLAIN = /^(0|[1-9]\d*)(\.\d*[1-9])?$/

/** The number as a plain decimal with no needless zeros, or undefined when the text is not one. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  if (mark === 'point' && PLAIN.test(text)) return text
  const [, sign, grouped = '', decimals = ''] = SPELLING[mark].exec(text) ?? []
  if (grouped === '' && decimals === '') return undefined
  const whole = grouped.replace(/\D/g, '').replace(/^0+/, '') || '0'
  const fraction = decimals.replace(/0+$/, '')
  const value = fraction ? `${whole}.${fraction}` : whole
  return sign && sign !== '+' && value !== '0' ? `-${value}` : value
}

interface Evidence {
  point: number
  comma: number
  doubts: Doubts
  doubtfulCommas?: boolean
}

/** Decides whether `1,234` is over a thousand or just over one: by its whole column, or else by the other columns. */
export class DecimalMarkSurvey {
  readonly #columns = new Map<string, Evidence>()

  see(field: string, figure: string, row: number): void {
    if (!/[.,]/.test(figure)) return
    let column = this.#columns.get(field)
    if (!column) this.#columns.set(field, (column = { point: 0, comma: 0, doubts: new Doubts() }))
    const point = SPELLING.point.test(figure)
    const comma = SPELLING.comma.test(figure)
    if (point && comma) {
      column.doubts.add(figure, row)
      column.doubtfulCommas ||= figure.includes(',')
    } else if (point || comma) {
      column[point ? 'point' : 'comma'] += 1
    }
  }

  /** Numbers that do not fit the decision later fail their own rows. */
  decide(separator: string | undefined, given: DecimalMark | undefined): DecimalMarks {
    const columns = [...this.#columns]
    const total = (mark: DecimalMark): number => columns.reduce((sum, [, column]) => sum + column[mark], 0)
    const file = { point: total('point'), comma: total('comma') }

    function markOf(column: Evidence): DecimalMark {
      const { point, comma } = column.point + column.comma > 0 ? column : file
      const { first, samples } = column.doubts
      if (given && (first || point > 0 === comma > 0)) return given
      if (!first || point > 0 !== comma > 0) return comma > point ? 'comma' : 'point'
      // Where commas part the cells, the decimal mark is a point.
      if (separator === ',' && comma === 0 && !column.doubtfulCommas) return 'point'
      throw new FileError(
        msg(
          `${quoted(first.text)} in row ${first.row} could have decimals or thousands, and the other numbers do not tell. Set the option decimalMark to point or comma.`,
          `无法判断第 ${first.row} 行的 ${quoted(first.text)} 中的符号是小数点还是千位分隔符。请将 decimalMark 选项设为 point 或 comma。`,
        ),
        'decimalMark',
        samples,
      )
    }
    return new Map(columns.map(([field, column]) => [field, markOf(column)]))
  }
}

/** By field. A column that is not here has neither mark in it. */
export type DecimalMarks = ReadonlyMap<string, DecimalMark>
