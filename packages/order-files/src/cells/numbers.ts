import { FileRefusal } from '../file-refusal.ts'
import { phrase, quoted } from '../phrase.ts'

export type DecimalMark = 'point' | 'comma'

const SPELLING: Record<DecimalMark, RegExp> = {
  point: /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.(\d+))?$/,
  comma: /^([-+−]?)(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
}

/** The number as a plain decimal with no needless zeros, or undefined when the text is not one. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  const [, sign, grouped = '', decimals = ''] = SPELLING[mark].exec(text) ?? []
  if (grouped === '' && decimals === '') return undefined
  const whole = grouped.replace(/\D/g, '').replace(/^0+/, '') || '0'
  const fraction = decimals.replace(/0+$/, '')
  const value = fraction ? `${whole}.${fraction}` : whole
  return sign && sign !== '+' && value !== '0' ? `-${value}` : value
}

/** Decides from all the numbers of a file whether `1,234` is over a thousand or just over one. */
export class DecimalMarkSurvey {
  readonly #votes = { point: 0, comma: 0 }
  #doubtful: { text: string; row: number } | undefined
  #doubtfulCommas = false

  see(text: string, row: number): void {
    if (!/[.,]/.test(text)) return
    const point = SPELLING.point.test(text)
    const comma = SPELLING.comma.test(text)
    if (point && comma) {
      this.#doubtful ??= { text, row }
      this.#doubtfulCommas ||= text.includes(',')
    } else if (point || comma) {
      this.#votes[point ? 'point' : 'comma'] += 1
    }
  }

  /** Numbers that do not fit the decision later fail their own rows. */
  decide(separator: string): DecimalMark {
    const { point, comma } = this.#votes
    if (!this.#doubtful || point > 0 !== comma > 0) return comma > point ? 'comma' : 'point'
    // Where commas part the cells, the decimal mark is a point.
    if (separator === ',' && comma === 0 && !this.#doubtfulCommas) return 'point'
    const { text, row } = this.#doubtful
    throw new FileRefusal(
      phrase(
        `${quoted(text)} in row ${row} could have decimals or thousands, and the other numbers do not tell. Set the option decimalMark to point or comma.`,
        `无法判断第 ${row} 行的 ${quoted(text)} 中的符号是小数点还是千位分隔符。请将 decimalMark 选项设为 point 或 comma。`,
      ),
      'decimalMark',
    )
  }
}
