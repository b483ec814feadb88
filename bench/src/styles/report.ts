import { getStyle, type ScenarioName, SCENARIOS, type VariantName } from '@waybill/scenarios'
import { formatTable } from '../table.ts'
import type { Bundle } from './bundles.ts'
import { drawChart } from './chart.ts'
import type { BenchOptions, Measurement } from './measure.ts'

const SCENARIO_TITLES: Record<ScenarioName, string> = {
  read: 'One order',
  screen: 'A whole screen',
  list: 'Three fields',
  poll: 'Wait for a change',
  retry: 'Safe retry',
  fail: 'Two errors',
  actions: 'Follow actions',
}

const VARIANT_TITLES: Record<VariantName, string> = {
  trpc: 'tRPC',
  'trpc-batch': 'tRPC, batched',
  'trpc-embed': 'tRPC, with embed',
  'trpc-poll': 'tRPC, full reply',
  'trpc-subscription': 'tRPC, subscription',
  rest: 'REST',
  'rest-separate': 'REST, separate calls',
  'rest-embed': 'REST, with embed',
  'rest-etag': 'REST, ETag and 304',
  'rest-fields': 'REST, one field',
  'rest-key': 'REST, with a key',
  'rest-no-key': 'REST, no key (two orders)',
  graphql: 'GraphQL',
}

export const SCENARIO_CHART = 'images/styles-scenarios.svg'
export const BUNDLE_CHART = 'images/styles-bundles.svg'

const START = '<!-- bench:styles -->'
const END = '<!-- /bench:styles -->'

const formatInteger = (value: number | undefined): string =>
  value === undefined ? '' : Math.round(value).toLocaleString('en')
const formatTenths = (value: number | undefined): string => value?.toFixed(1) ?? ''
const formatKilobytes = (bytes: number): string => `${formatTenths(bytes / 1000)} kB`

export function drawScenarioChart(measurements: Measurement[], { delay }: BenchOptions): string {
  return drawChart({
    title: 'Round trips, bytes, time and server CPU of each style, by scenario',
    columns: [
      { title: 'Round trips', format: formatInteger },
      { title: 'Wire bytes', format: formatKilobytes },
      { title: 'Time', format: (ms) => `${formatTenths(ms)} ms` },
      { title: `With ${delay} ms delay`, format: (ms) => `${formatInteger(ms)} ms` },
      { title: 'Server CPU', format: (ms) => `${formatTenths(ms)} ms` },
    ],
    groups: SCENARIOS.map((scenario) => ({
      title: SCENARIO_TITLES[scenario.name],
      rows: measurements
        .filter((each) => each.scenario === scenario)
        .map(({ variant, roundTrips, wireBytes, ms, delayedMs, cpuMs }) => ({
          label: VARIANT_TITLES[variant.name],
          style: getStyle(variant),
          values: [roundTrips, wireBytes, ms, delayedMs, cpuMs],
        })),
    })),
  })
}

export function drawBundleChart(bundles: Bundle[]): string {
  return drawChart({
    title: 'The size of each client',
    columns: [
      { title: 'Client, minified', format: formatKilobytes },
      { title: 'And gzipped', format: formatKilobytes },
    ],
    groups: [
      {
        rows: bundles.map(({ label, style, minified, gzipped }) => ({
          label,
          style,
          values: [minified, gzipped],
        })),
      },
    ],
  })
}

export function formatTables(
  measurements: Measurement[],
  bundles: Bundle[],
  { delay }: BenchOptions,
): string {
  const scenarios = formatTable(
    [
      'scenario',
      'round trips',
      'in sequence',
      'wire bytes',
      'body bytes',
      'ms',
      `ms at ${delay} ms`,
      'CPU ms',
    ],
    measurements.map(
      ({ scenario, variant, roundTrips, inSequence, wireBytes, bodyBytes, ms, delayedMs, cpuMs }) => [
        `${SCENARIO_TITLES[scenario.name]}: ${VARIANT_TITLES[variant.name]}`,
        ...[roundTrips, inSequence, wireBytes, bodyBytes].map(formatInteger),
        formatTenths(ms),
        formatInteger(delayedMs),
        formatTenths(cpuMs),
      ],
    ),
  )
  const clients = formatTable(
    ['client', 'minified bytes', 'gzipped bytes'],
    bundles.map(({ label, minified, gzipped }) => [label, formatInteger(minified), formatInteger(gzipped)]),
  )
  return `${scenarios}\n\n${clients}`
}

/** Replaces the text between the document's markers with the results. */
export function insertResults(
  document: string,
  measurements: string,
  machine: string,
  options: BenchOptions,
): string {
  const [start, end] = [document.indexOf(START), document.indexOf(END)]
  if (start === -1 || end < start) throw new Error(`The document lacks the markers ${START} and ${END}.`)
  return [
    document.slice(0, start + START.length),
    `![Round trips, bytes, time and server CPU, by scenario and style](${SCENARIO_CHART})`,
    `![The size of each client](${BUNDLE_CHART})`,
    `<details><summary>The figures as tables</summary>\n\n${measurements}\n\n</details>`,
    `Measured on ${machine}.\nMedians of ${options.rounds} rounds after ${options.warmUp} to warm up; of ${options.slowRounds} with delay, and for waiting.`,
    document.slice(end),
  ].join('\n\n')
}
