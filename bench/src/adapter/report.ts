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

export function formatSpeedTable(results: Result[], methods: Method[]): string {
  return table(
    ['server', ...methods.flatMap((method) => [`${method}/s`, 'spread', 'CPU µs'])],
    results.map(({ candidate, samples }) => [
      candidate.label,
      ...methods.flatMap((method) => {
        const rates = samples[method].map((sample) => sample.requestsPerSecond)
        const spread = (Math.max(...rates) - Math.min(...rates)) / median(rates)
        return [
          Math.round(median(rates)).toLocaleString('en'),
          `${Math.round(spread * 100)}%`,
          median(samples[method].map((sample) => sample.cpuPerRequest)).toFixed(1),
        ]
      }),
    ]),
  )
}

/** Samples of one round were taken close together, so their ratio is steadier than a ratio of medians. */
function ratio(subject: Sample[], baseline: Sample[], speed: (sample: Sample) => number): number {
  const baselineSpeeds = baseline.map(speed)
  return median(subject.map((sample, round) => speed(sample) / (baselineSpeeds[round] ?? NaN)))
}

export function formatRatioTable(results: Result[], methods: Method[]): string {
  const samplesByName = new Map(results.map(({ candidate, samples }) => [candidate.name, samples]))
  const rows = COMPARISONS.flatMap(({ subject, baseline, target }) => {
    const ours = samplesByName.get(subject)
    const theirs = samplesByName.get(baseline)
    if (!ours || !theirs) return []
    const ratios = methods.map((method) => ({
      byRate: ratio(ours[method], theirs[method], (sample) => sample.requestsPerSecond),
      byCpu: ratio(ours[method], theirs[method], (sample) => 1 / sample.cpuPerRequest),
    }))
    const verdict =
      target && `${target}× ${ratios.every(({ byRate }) => byRate >= target) ? 'met' : 'missed'}`
    const cells = ratios.flatMap(({ byRate, byCpu }) => [`${byRate.toFixed(2)}×`, `${byCpu.toFixed(2)}×`])
    return [[`${subject} / ${baseline}`, ...cells, verdict || '']]
  })
  if (rows.length === 0) return ''
  return table(['ratio', ...methods.flatMap((method) => [method, 'by CPU']), 'target'], rows)
}
