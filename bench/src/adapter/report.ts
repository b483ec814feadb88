import { formatWhole, formatWithRange, median } from '../statistics.ts'
import { formatTable } from '../table.ts'
import { COMPARISONS, type Candidate, type Method } from './candidates.ts'
import type { Sample } from './load.ts'

/** One sample per round for each method that was run. */
export interface Result {
  candidate: Pick<Candidate, 'name' | 'label'>
  samples: Record<Method, Sample[]>
}

export function formatSpeedTable(results: Result[], methods: Method[]): string {
  return formatTable(
    ['server', ...methods.flatMap((method) => [`${method}/s`, 'CPU µs'])],
    results.map(({ candidate, samples }) => [
      candidate.label,
      ...methods.flatMap((method) => [
        formatWithRange(
          samples[method].map((sample) => sample.requestsPerSecond),
          formatWhole,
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
  return formatTable(['ratio', ...methods.flatMap((method) => [method, 'by CPU']), 'target'], rows)
}

const START = '<!-- bench:adapter -->'
const END = '<!-- /bench:adapter -->'

/** Replaces the text between the README's markers with a report. */
export function insertReport(readme: string, report: string): string {
  const [start, end] = [readme.indexOf(START), readme.indexOf(END)]
  if (start === -1 || end < start) throw new Error(`The README lacks the markers ${START} and ${END}.`)
  return [readme.slice(0, start + START.length), report, readme.slice(end)].join('\n\n')
}
