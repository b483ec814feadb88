import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { InvalidArgumentError, program } from 'commander'
import { hardware } from '../installation.ts'
import { compareBuilds } from './compare-builds.ts'
import { compareWithPostgres } from './compare-postgres.ts'
import { findPgbench } from './pgbench.ts'
import { loadYear } from './year.ts'

function parseCount(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a number from 1 to 999.')
  return Number(text)
}

const { files, rounds, seconds, data, baseline } = program
  .name('npm run bench --')
  .description(
    "Measures the production build beside PostgreSQL's own limits, or beside another build. Needs Linux, wrk and pgbench.",
  )
  .option('--baseline <folder>', 'compare orders and imports with this built checkout, in alternating rounds')
  .option(
    '--files <count>',
    'how many copies of the year to import (default: 10, or 5 with --baseline)',
    parseCount,
  )
  .option('--rounds <count>', 'rounds of placing orders (default: 3, or 7 with --baseline)', parseCount)
  .option('--seconds <count>', 'length of each', parseCount, 4)
  .option(
    '--data <folder>',
    'the folder of year.csv.gz; without it, a year is generated',
    process.env.WAYBILL_TEST_DATA,
  )
  .parse()
  .opts<{ files?: number; rounds?: number; seconds: number; data?: string; baseline?: string }>()

for (const tool of baseline ? ['wrk'] : ['wrk', findPgbench()]) {
  if (spawnSync(tool, ['--version']).error)
    program.error(`${tool} is not installed. On Debian: apt-get install wrk postgresql`)
}

const year = loadYear(data)
if (baseline) {
  // npm runs scripts in the package's folder, but the path means the folder that the user is in.
  const folder = path.resolve(process.env.INIT_CWD ?? '.', baseline)
  console.log(`${hardware()}, ${year.source}\n`)
  console.log(
    await compareBuilds(year, {
      baseline: folder,
      orderRounds: rounds ?? 7,
      importRounds: files ?? 5,
      seconds,
    }),
  )
} else {
  await compareWithPostgres(year, { files: files ?? 10, rounds: rounds ?? 3, seconds })
}
