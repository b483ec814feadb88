import fs from 'node:fs'
import path from 'node:path'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { type importOptions, type ImportResult, type Task, TASK_KINDS } from '@waybill/api/schemas'
import { Presets, SingleBar } from 'cli-progress'
import { type Command, Option } from 'commander'
import type { z } from 'zod'
import { createLog } from '../log.ts'
import { startWorker } from '../worker/worker.ts'
import { CommandError, JSON_FLAG, print, type Printing } from './output.ts'
import { type Api, interrupted, withApi } from './session.ts'

const PROBLEMS_SHOWN = 10
const POLL_MS = 100

export function addImport(program: Command): void {
  program
    .command('import')
    .description('import a CSV file of orders or stock')
    .argument('<file>', 'the file')
    .addOption(new Option('--kind <kind>', 'what it holds (default: orders)').choices(TASK_KINDS))
    .option('--channel <code>', 'the channel of its orders (default: IMPORT)')
    .option('--currency <code>', 'the currency of rows that name none')
    .option('--time-zone <zone>', 'the zone of times that have no offset (default: UTC)')
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['DMY', 'MDY']))
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1,234').choices(['point', 'comma']))
    .option('--mapping <json>', 'headers that are not recognised, such as {"quantity":"Pieces"}')
    .option('--warehouse <code>', 'the warehouse of stock rows that name none (default: MAIN)')
    .option('--as-history', 'its orders are past sales, and touch no stock')
    .option('--problems <file>', 'write every problem row to this file, to mend and import again')
    .option(...JSON_FLAG)
    .action(importFile)
}

type Options = Printing & z.input<typeof importOptions> & { problems?: string }

async function importFile(file: string, { json, problems, ...options }: Options): Promise<void> {
  const upload = await openFile(file)
  const task = await withApi(async (api, installation) => {
    const { id } = await api.imports.create({ ...options, file: upload })
    // A running server's worker may take the job instead; either way its progress is in the task.
    const worker = startWorker(installation, createLog())
    const ended = await follow(api, id).finally(worker.stop)
    if (problems && ended.links.file) {
      const { read, size } = await api.tasks.file({ id })
      await pipeline(read(0, size), fs.createWriteStream(problems))
    }
    return ended
  })

  if (json || task.result)
    print({ json }, task, task.result ? summaryOf(task.kind, task.result, problems) : [])
  if (task.error) throw new CommandError(withFlags(task.error.detail))
  if (task.status === 'CANCELLED')
    throw new CommandError('Cancelled. Import the file again to bring in the rest.')
  if (task.result?.rows.failed) process.exitCode = 1
}

async function openFile(file: string): Promise<File> {
  try {
    if (!fs.statSync(file).isFile()) throw new Error('not a file')
    fs.accessSync(file, fs.constants.R_OK)
    return new File([await fs.openAsBlob(file)], path.basename(file))
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new CommandError(
      `Cannot read ${file}: ${code === 'ENOENT' ? 'there is no such file' : (code ?? message)}.`,
    )
  }
}

async function follow(api: Api, id: string): Promise<Task> {
  // It draws on standard error, and only in a terminal.
  const bar = new SingleBar(
    { format: '{bar} {percentage}%  {value} of {total} rows', clearOnComplete: true },
    Presets.shades_classic,
  )
  // The task may have ended in the same moment, and then there is nothing to cancel.
  void interrupted().then(() => api.tasks.cancel({ id }).catch(() => {}))
  try {
    for (let drawn = false; ; await sleep(POLL_MS)) {
      const task = await api.tasks.get({ id })
      if (task.finishedAt) return task
      const { done, total } = task.progress
      if (drawn) bar.update(done)
      else if (total > 0) bar.start(total, done)
      drawn = total > 0
    }
  } finally {
    bar.stop()
  }
}

function summaryOf(
  kind: Task['kind'],
  { rows, orders, problems }: ImportResult,
  savedTo: string | undefined,
): string[] {
  const n = (count: number): string => count.toLocaleString('en')
  const lines = [
    `Rows    ${n(rows.total)}: ${n(rows.imported)} imported, ${n(rows.skipped)} skipped, ${n(rows.failed)} failed`,
  ]
  if (kind === 'orders') {
    lines.push(
      `Orders  ${n(orders.created)} created (${n(orders.onHold)} on hold), ${n(orders.updated)} updated, ${n(orders.duplicates)} known already`,
    )
  }
  for (const { row, column, detail } of problems.slice(0, PROBLEMS_SHOWN)) {
    lines.push(`  Row ${row}${column ? `, ${column}` : ''}: ${detail}`)
  }
  if (savedTo && problems.length > 0) lines.push(`Every problem row is in ${savedTo}.`)
  else if (problems.length > PROBLEMS_SHOWN)
    lines.push('There are more problems: --problems FILE writes them all.')
  return lines
}

/** The message names an option as the API spells it. */
function withFlags(detail: string): string {
  return detail.replace(
    /\bthe option (\w+)/g,
    (_match, name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
  )
}
