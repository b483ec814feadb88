import { getSystemErrorMap } from 'node:util'
import type { Command } from 'commander'
import { backUp } from '../backup/backup.ts'
import { BackupReader } from '../backup/read.ts'
import { restore } from '../backup/restore.ts'
import { readSettings } from '../settings.ts'
import { waitForInterrupt } from './interrupt.ts'
import { CommandError, JSON_FLAG, type OutputOptions, print } from './output.ts'

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description("write all the data and the installation's secret to a file; the server may be running")
    .argument('<file>', 'the file to write')
    .option('--force', 'replace the file if it exists', false)
    .option(...JSON_FLAG)
    .action((file: string, options: Options) =>
      runBackup(file, options).catch(explainFileError(`write ${file}`)),
    )

  program
    .command('restore')
    .description('restore a backup into a stopped installation')
    .argument('<file>', 'a file that "backup" wrote')
    .option('--force', 'replace an installation that has orders', false)
    .option('--show-secret', "restore nothing; check the file, and print the backup's WAYBILL_SECRET")
    .option(...JSON_FLAG)
    .action((file: string, options: Options) =>
      runRestore(file, options).catch(explainFileError(`restore ${file}`)),
    )
}

interface Options extends OutputOptions {
  force: boolean
  showSecret?: boolean
}

const formatOrderCount = ({ orders }: { orders: number }): string =>
  `${orders.toLocaleString('en')} ${orders === 1 ? 'order' : 'orders'}`

async function runBackup(file: string, options: Options): Promise<void> {
  const stopping = new AbortController()
  void waitForInterrupt().then(() => stopping.abort())
  const report = await backUp(readSettings(process.env), file, { ...options, signal: stopping.signal })
  print(options, report, [
    `Backed up ${formatOrderCount(report)} to ${file} (${report.bytes.toLocaleString('en')} bytes).`,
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
    `Restored ${formatOrderCount(report)}, as of ${takenAt}.`,
    ...(upgradedBy.length > 0 ? [`Upgraded by ${upgradedBy.join(', ')}.`] : []),
    ...(leftOut.length > 0 ? [`Left out these tables, which are not Waybill's: ${leftOut.join(', ')}.`] : []),
    ...(secretFile ? [`The secret is in ${secretFile}.`] : []),
  ])
}

/** Turns a file system error into a one-line message with the system's own description. */
function explainFileError(action: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (error.name === 'AbortError') throw new CommandError('Cancelled.')
    const isFileError = error.path !== undefined || /^(ENOSPC|EDQUOT|EFBIG|EIO)$/.test(error.code ?? '')
    const reason = isFileError && getSystemErrorMap().get(error.errno ?? 0)?.[1]
    throw reason ? new CommandError(`Cannot ${action}: ${reason}.`) : error
  }
}
