// Layout calculations for the waterfall chart.
import type { Exchange } from '@waybill/scenarios'

/** Axis ticks from zero at a round interval. The last is at or past `longest`. */
export function computeTicks(longest: number): number[] {
  const rough = Math.max(longest, 5) / 5
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  return Array.from({ length: Math.max(1, Math.ceil(longest / step)) + 1 }, (_, index) => index * step)
}

/** A lane for each span: the first that is free when it starts. */
export function assignLanes(spans: readonly Pick<Exchange, 'startedAt' | 'endedAt'>[]): number[] {
  const busyUntil: number[] = []
  return spans.map(({ startedAt, endedAt }) => {
    const free = busyUntil.findIndex((until) => until <= startedAt)
    const lane = free === -1 ? busyUntil.length : free
    busyUntil[lane] = endedAt
    return lane
  })
}

/** The request path without its transport prefix, query string or order ID. */
export function formatRequestLabel({ target }: Pick<Exchange, 'target'>): string {
  const [path = ''] = target.split('?')
  return decodeURIComponent(path)
    .replace(/^\/api(\/trpc\/|\/v1)?/, '')
    .replace(/ord_\w+/, '…')
    .replaceAll(',', ', ')
}
