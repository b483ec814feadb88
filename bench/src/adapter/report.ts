import { COMPARISONS, type Candidate, type Method } from './candidates.ts'
import type { Sample } from './load.ts'

/** One sample per round for each method that was run. */
export interface Result {
  candidate: Pick<Candidate, 'name' | 'label'>
  samples: Record<Method, Sample[]>
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

/** A Markdown table that also reads well in a terminal: the first column to the left, the rest to the right. */
export function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  )
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : ':'.padStart(width, '-')))
  return [header, rule, ...rows]
    .map((row) => widths.map((width, column) => row[column]?.[column === 0 ? 'padEnd' : 'padStart'](width)))
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

/** The median, then the lowest and highest value: `10 (8–13)`. */
function formatWithRange(values: number[], format: (value: number) => string, unit = ''): string {
  return `${format(median(values))}${unit} (${format(Math.min(...values))}–${format(Math.max(...values))})`
}

export function formatSpeedTable(results: Result[], methods: Method[]): string {
  return table(
    ['server', ...methods.flatMap((method) => [`${method}/s`, 'CPU µs'])],
    results.map(({ candidate, samples }) => [
      candidate.label,
      ...methods.flatMap((method) => [
        formatWithRange(
          samples[method].map((sample) => sample.requestsPerSecond),
          (rate) => Math.round(rate).toLocaleString('en'),
        ),
        formatWithRange(
          samples[method].map((sample) => sample.cpuPerRequest),
          (time) => time.toFixed(1),
        ),
      ]),
    ]),
  )
}

/** The samples of one round are taken close together, so their ratio is steadier than a ratio of medians. */
function getRatiosByRound(
  subject: Sample[],
  baseline: Sample[],
  getSpeed: (sample: Sample) => number,
): number[] {
  const baselineSpeeds = baseline.map(getSpeed)
  return subject.map((sample, round) => getSpeed(sample) / (baselineSpeeds[round] ?? NaN))
}

export function formatRatioTable(results: Result[], methods: Method[]): string {
  const samplesByName = new Map(results.map(({ candidate, samples }) => [candidate.name, samples]))
  const rows = COMPARISONS.flatMap(({ subject, baseline, target }) => {
    const ours = samplesByName.get(subject)
    const theirs = samplesByName.get(baseline)
    if (!ours || !theirs) return []
    const ratios = methods.map((method) => ({
      byRate: getRatiosByRound(ours[method], theirs[method], (sample) => sample.requestsPerSecond),
      byCpu: getRatiosByRound(ours[method], theirs[method], (sample) => 1 / sample.cpuPerRequest),
    }))
    const verdict =
      target && `${target}× ${ratios.every(({ byRate }) => median(byRate) >= target) ? 'met' : 'missed'}`
    const cells = ratios
      .flatMap(({ byRate, byCpu }) => [byRate, byCpu])
      .map((values) => formatWithRange(values, (ratio) => ratio.toFixed(2), '×'))
    return [[`${subject} / ${baseline}`, ...cells, verdict || '']]
  })
  if (rows.length === 0) return ''
  return table(['ratio', ...methods.flatMap((method) => [method, 'by CPU']), 'target'], rows)
}

const START = '<!-- bench:adapter -->'
const END = '<!-- /bench:adapter -->'

/** Replaces the text between the README's markers with a report. */
export function insertReport(readme: string, report: string): string {
  const [start, end] = [readme.indexOf(START), readme.indexOf(END)]
  if (start === -1 || end < start) throw new Error(`The README lacks the markers ${START} and ${END}.`)
  return [readme.slice(0, start + START.length), report, readme.slice(end)].join('\n\n')
}
