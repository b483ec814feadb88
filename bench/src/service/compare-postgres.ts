import { hardware } from '../installation.ts'
import { formatWhole, formatWithRange, median } from '../statistics.ts'
import { formatTable } from '../table.ts'
import { placeOrders } from './orders.ts'
import { recordOrder, type Recording, runPgbench } from './pgbench.ts'
import { timeReads } from './reads.ts'
import { Session, type TaskRun } from './session.ts'
import { importStock, MANY_SKUS } from './workload.ts'
import { copyYear, exportYears, importYear, type Year } from './year.ts'

interface BaselineOptions {
  files: number
  rounds: number
  seconds: number
}

const getP99 = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.99) - 1] ?? NaN
const print = (title: string, header: string[], rows: string[][]): void =>
  console.log(`\n${title}\n\n${formatTable(header, rows)}`)

/** Rounds alternate between the three, and a ratio is the median of each round's own. */
async function compareOrders(
  session: Session,
  recording: Recording,
  skus: number,
  { rounds, seconds }: BaselineOptions,
): Promise<{ row: string[]; perSecond: number }> {
  await placeOrders(session, skus, seconds)
  const runs: (Awaited<ReturnType<typeof placeOrders>> & { plain: number; pipelined: number })[] = []
  for (let round = 0; round < rounds; round++) {
    runs.push({
      ...(await placeOrders(session, skus, seconds)),
      plain: await runPgbench(session, recording, { skus, seconds, pipelined: false }),
      pipelined: await runPgbench(session, recording, { skus, seconds, pipelined: true }),
    })
  }
  const formatRatio = (ratio: number): string => ratio.toFixed(2)
  const summarize = (pick: (run: (typeof runs)[number]) => number, format = formatWhole): string =>
    formatWithRange(runs.map(pick), format)
  const row = [
    summarize((run) => run.perSecond),
    summarize((run) => run.plain),
    summarize((run) => run.perSecond / run.plain, formatRatio),
    summarize((run) => run.pipelined),
    summarize((run) => run.perSecond / run.pipelined, formatRatio),
    summarize((run) => run.cpuMs, formatRatio),
    String(runs.reduce((sum, run) => sum + run.failed, 0)),
  ]
  return { row, perSecond: median(runs.map((run) => run.perSecond)) }
}

/** Measures this checkout beside PostgreSQL's own limits, and prints the tables. */
export async function compareWithPostgres(year: Year, options: BaselineOptions): Promise<void> {
  const { files } = options
  const session = await Session.open()
  try {
    const { rows } = await session.sql.query<{ version: string; fsync: string }>(
      "SELECT current_setting('server_version') AS version, current_setting('fsync') AS fsync",
    )
    console.log(`${hardware()}, PostgreSQL ${rows[0]?.version} with fsync ${rows[0]?.fsync}, ${year.source}`)

    await session.openConsole()
    const tasks: string[][] = []
    /** A shared machine's speed drifts, so each task has its own baseline, taken just before it. */
    const timeTask = async (name: string, task: () => Promise<TaskRun>, years = 1): Promise<number> => {
      const copySeconds = median([
        await copyYear(session, year),
        await copyYear(session, year),
        await copyYear(session, year),
      ])
      const run = await task()
      tasks.push([
        name,
        run.seconds.toFixed(1),
        copySeconds.toFixed(2),
        (run.seconds / years / copySeconds).toFixed(1),
        formatWhole(run.peakMib),
        formatWhole(median(run.pollsMs)),
        formatWhole(Math.max(...run.pollsMs)),
      ])
      console.error(`${name}: ${run.seconds.toFixed(1)} s`)
      return run.seconds
    }

    const firstSeconds = await timeTask('import file 1', () => importYear(session, year, 1))
    await timeTask('export 1 year', () => exportYears(session, year, 1))
    await session.runMaintenance()
    const small = await timeReads(session, 1.5)
    await importStock(session)
    const recording = await recordOrder(session)
    const many = await compareOrders(session, recording, MANY_SKUS, options)
    const same = await compareOrders(session, recording, 1, options)
    const orders = [
      ['many SKUs', ...many.row],
      ['the same SKUs', ...same.row],
    ]

    let large: typeof small | undefined
    const growth: string[][] = []
    if (files > 1) {
      let lastSeconds = NaN
      for (let copy = 2; copy <= files; copy++)
        lastSeconds = await timeTask(`import file ${copy}`, () => importYear(session, year, copy))
      await timeTask(`export ${files} years`, () => exportYears(session, year, files), files)
      await session.runMaintenance()
      large = await timeReads(session, 1.5)
      const grown = await compareOrders(session, recording, MANY_SKUS, options)
      orders.push([`many SKUs, ${files} years`, ...grown.row])
      growth.push(
        ['creating', (grown.perSecond / many.perSecond).toFixed(2)],
        ['importing', (firstSeconds / lastSeconds).toFixed(2)],
      )
      for (const name of ['read an order', 'list by cursor'])
        growth.push([name, (median(small.get(name) ?? []) / median(large.get(name) ?? [])).toFixed(2)])
    }

    const statements = `${recording.flat().length} statements in ${recording.length} round trips`
    print(
      `Three-line orders a second, 16 clients, ${statements}`,
      ['', 'Waybill', 'pgbench', 'ratio', 'pipelined', 'ratio', 'Node CPU ms', 'errors'],
      orders,
    )
    print(
      'Reads in milliseconds, one client',
      ['', 'median', 'p99', ...(large ? [`median, ${files} years`, `p99, ${files} years`] : [])],
      [...small].map(([name, times]) => [
        name,
        ...[times, large?.get(name)].flatMap((each) =>
          each ? [median(each).toFixed(1), getP99(each).toFixed(1)] : [],
        ),
      ]),
    )
    print(
      'Files, beside a bare COPY of the year',
      ['', 'seconds', 'COPY', '× COPY, a year', 'peak MiB', 'API median ms', 'API slowest ms'],
      tasks,
    )
    if (large) print(`Speed with ${files} years, as a part of the speed with one`, ['', 'ratio'], growth)
    console.log(`\n${(await session.installation.cli('check')).trim().split('\n').at(-1)}`)
  } finally {
    await session.close()
  }
}
