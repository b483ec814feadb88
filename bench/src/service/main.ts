import { spawnSync } from 'node:child_process'
import { InvalidArgumentError, program } from 'commander'
import { median, table } from '../adapter/report.ts'
import { hardware } from '../installation.ts'
import { placeOrders } from './orders.ts'
import { findPgbench, recordOrder, type Recording, runPgbench } from './pgbench.ts'
import { timeReads } from './reads.ts'
import { Session, type TaskRun } from './session.ts'
import { MANY_SKUS, stockUp } from './workload.ts'
import { copyYear, exportYears, importYear, loadYear } from './year.ts'

function count(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a number from 1 to 999.')
  return Number(text)
}

const { files, rounds, seconds, data } = program
  .name('npm run bench --')
  .description("Measures the production build beside PostgreSQL's own limits. Needs Linux, wrk and pgbench.")
  .option('--files <count>', 'how many copies of the year to import in all', count, 10)
  .option('--rounds <count>', 'rounds of placing orders', count, 3)
  .option('--seconds <count>', 'length of each', count, 4)
  .option(
    '--data <folder>',
    'the folder of year.csv.gz; without it, a year is generated',
    process.env.WAYBILL_TEST_DATA,
  )
  .parse()
  .opts<{ files: number; rounds: number; seconds: number; data: string | undefined }>()

for (const tool of ['wrk', findPgbench()]) {
  if (spawnSync(tool, ['--version']).error)
    program.error(`${tool} is not installed. On Debian: apt-get install wrk postgresql`)
}

const whole = (value: number): string => Math.round(value).toLocaleString('en')
const p99 = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.99) - 1] ?? NaN
const print = (title: string, header: string[], rows: string[][]): void =>
  console.log(`\n${title}\n\n${table(header, rows)}`)

/** Rounds alternate between the three, and a ratio is the median of each round's own. */
async function compareOrders(
  session: Session,
  recording: Recording,
  skus: number,
): Promise<{ row: string[]; perSecond: number; ratio: number }> {
  await placeOrders(session, skus, seconds)
  const runs: (Awaited<ReturnType<typeof placeOrders>> & { plain: number; pipelined: number })[] = []
  for (let round = 0; round < rounds; round++) {
    runs.push({
      ...(await placeOrders(session, skus, seconds)),
      plain: await runPgbench(session, recording, { skus, seconds, pipelined: false }),
      pipelined: await runPgbench(session, recording, { skus, seconds, pipelined: true }),
    })
  }
  const middle = (of: (run: (typeof runs)[number]) => number): number => median(runs.map(of))
  const [perSecond, ratio] = [middle((run) => run.perSecond), middle((run) => run.perSecond / run.plain)]
  const row = [
    whole(perSecond),
    whole(middle((run) => run.plain)),
    ratio.toFixed(2),
    whole(middle((run) => run.pipelined)),
    middle((run) => run.perSecond / run.pipelined).toFixed(2),
    middle((run) => run.cpuMs).toFixed(2),
    String(runs.reduce((sum, run) => sum + run.failed, 0)),
  ]
  return { row, perSecond, ratio }
}

const year = loadYear(data)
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
      whole(run.peakMib),
      whole(median(run.pollsMs)),
      whole(Math.max(...run.pollsMs)),
    ])
    console.error(`${name}: ${run.seconds.toFixed(1)} s`)
    return run.seconds
  }

  const firstSeconds = await timeTask('import file 1', () => importYear(session, year, 1))
  await timeTask('export 1 year', () => exportYears(session, year, 1))
  await session.settle()
  const small = await timeReads(session, 1.5)
  await stockUp(session)
  const recording = await recordOrder(session)
  const many = await compareOrders(session, recording, MANY_SKUS)
  const same = await compareOrders(session, recording, 1)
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
    await session.settle()
    large = await timeReads(session, 1.5)
    const grown = await compareOrders(session, recording, MANY_SKUS)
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
        each ? [median(each).toFixed(1), p99(each).toFixed(1)] : [],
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
