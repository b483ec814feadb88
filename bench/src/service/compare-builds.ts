import { formatWhole, formatWithRange } from '../statistics.ts'
import { formatTable } from '../table.ts'
import { placeOrders } from './orders.ts'
import { Session } from './session.ts'
import { importStock, MANY_SKUS } from './workload.ts'
import { importYear, type Year } from './year.ts'

export interface CompareOptions {
  /** The folder of another built checkout. */
  baseline: string
  orderRounds: number
  importRounds: number
  seconds: number
}

interface Measurement {
  name: string
  rounds: number
  format: (value: number) => string
  /** True for a time, and false for a rate. */
  isLowerFaster: boolean
  run: (session: Session, round: number) => Promise<number>
}

/** This checkout beside another. Both run throughout, each on a database of its own, and only one is loaded at a time. */
export async function compareBuilds(
  year: Year,
  { baseline, orderRounds, importRounds, seconds }: CompareOptions,
): Promise<string> {
  const measureOrders = (name: string, skus: number): Measurement => ({
    name,
    rounds: orderRounds,
    format: formatWhole,
    isLowerFaster: false,
    async run(session) {
      const { perSecond, failed } = await placeOrders(session, skus, seconds)
      if (failed > 0) throw new Error(`${failed} orders failed.`)
      return perSecond
    },
  })
  const measurements: Measurement[] = [
    measureOrders('orders a second, many SKUs', MANY_SKUS),
    measureOrders('orders a second, the same SKUs', 1),
    {
      name: 'seconds to import the year',
      rounds: importRounds,
      format: (value) => value.toFixed(1),
      isLowerFaster: true,
      run: async (session, round) => (await importYear(session, year, round + 1)).seconds,
    },
  ]

  const sessions: Session[] = []
  try {
    for (const checkout of [undefined, baseline]) {
      const session = await Session.open(checkout)
      sessions.push(session)
      await importStock(session)
      // Warms the server up.
      await placeOrders(session, MANY_SKUS, 2 * seconds)
    }
    const rows: string[][] = []
    for (const each of measurements) rows.push(await alternate(sessions, each))
    return formatTable(['', 'rounds', 'this build', 'baseline', 'speed over the baseline'], rows)
  } finally {
    for (const session of sessions) await session.close()
  }
}

/** The builds take turns at going first. The ratio is each round's own, since the machine's speed drifts. */
async function alternate(
  sessions: Session[],
  { name, rounds, format, isLowerFaster, run }: Measurement,
): Promise<string[]> {
  const results = new Map(sessions.map((session): [Session, number[]] => [session, []]))
  for (let round = 0; round < rounds; round++) {
    for (const session of round % 2 === 0 ? sessions : sessions.toReversed()) {
      results.get(session)?.push(await run(session, round))
      await session.runMaintenance()
    }
  }
  const [ours = [], theirs = []] = results.values()
  const ratios = ours.map((value, round) => (value / (theirs[round] ?? NaN)) ** (isLowerFaster ? -1 : 1))
  return [
    name,
    String(rounds),
    formatWithRange(ours, format),
    formatWithRange(theirs, format),
    formatWithRange(ratios, (ratio) => ratio.toFixed(2)),
  ]
}
