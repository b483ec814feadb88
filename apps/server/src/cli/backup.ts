import { getSystemErrorMap } from 'node:util'
import type { Command } from 'commander'
import { backUp } from '../backup/backup.ts'
import { BackupReader } from '../backup/read.ts'
import { restore } from '../backup/restore.ts'
import { readSettings } from '../settings.ts'
import { CommandError, JSON_FLAG, print, type Printing } from './output.ts'
import { interrupted } from './session.ts'

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description("write all the data and the installation's secret to a file; the server may be running")
    .argument('<file>', 'the file to write')
    .option('--force', 'replace the file if it exists', false)
    .option(...JSON_FLAG)
    .action((file: string, options: Options) => runBackup(file, options).catch(explain(`write ${file}`)))

  program
    .command('restore')
    .description('fill a stopped installation from a backup')
    .argument('<file>', 'a file that "backup" wrote')
    .option('--force', 'replace an installation that has orders', false)
    .option('--show-secret', "restore nothing; check the file, and print the backup's WAYBILL_SECRET")
    .option(...JSON_FLAG)
    .action((file: string, options: Options) => runRestore(file, options).catch(explain(`restore ${file}`)))
}

interface Options extends Printing {
  force: boolean
  showSecret?: boolean
}

const ordersIn = ({ orders }: { orders: number }): string =>
  `${orders.toLocaleString('en')} ${orders === 1 ? 'order' : 'orders'}`

async function runBackup(file: string, options: Options): Promise<void> {
  const stopping = new AbortController()
  void interrupted().then(() => stopping.abort())
  const report = await backUp(readSettings(process.env), file, { ...options, signal: stopping.signal })
  print(options, report, [
    `Backed up ${ordersIn(report)} to ${file} (${report.bytes.toLocaleString('en')} bytes).`,
    "It holds the installation's secret and your buyers' addresses: keep it private.",
  ])
}

async function runRestore(file: string, options: Options): Promise<void> {
  if (options.showSecret) {
    const { secret } = await BackupReader.verify(file)
    return print(options, { secret }, [secret])
  }
  const report = await restore(readSettings(process.env), file, options.force)
  const { takenAt, upgradedBy, leftOut, secretFile } = report
  print(options, report, [
    `Restored ${ordersIn(report)}, as of ${takenAt}.`,
    ...(upgradedBy.length > 0 ? [`Upgraded by ${upgradedBy.join(', ')}.`] : []),
    ...(leftOut.length > 0 ? [`Left out these tables, which are not Waybill's: ${leftOut.join(', ')}.`] : []),
    ...(secretFile ? [`The secret is in ${secretFile}.`] : []),
  ])
}

/** What the file system refuses, in its own words. */
function explain(attempt: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (error.name === 'AbortError') throw new CommandError('Cancelled.')
    const isOfFile = error.path !== undefined || /^(ENOSPC|EDQUOT|EFBIG|EIO)$/.test(error.code ?? '')
    const reason = isOfFile && getSystemErrorMap().get(error.errno ?? 0)?.[1]
    throw reason ? new CommandError(`Cannot ${attempt}: ${reason}.`) : error
  }
}
