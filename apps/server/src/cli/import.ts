import fs from 'node:fs'
import path from 'node:path'
import {
  ENCODINGS,
  FORMAT_NAMES,
  type importOptions,
  type ImportPreview,
  type ImportResult,
  type Task,
  TASK_KINDS,
} from '@waybill/api/schemas'
import { type Command, Option } from 'commander'
import type { z } from 'zod'
import { withApi } from './api.ts'
import { CommandError, formatTable, JSON_FLAG, type OutputOptions, print } from './output.ts'
import { runUntilFinished, saveFile } from './task.ts'

const MAX_PROBLEMS_SHOWN = 10

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('import orders or stock from CSV, xlsx or a marketplace export')
    .argument('<file>', 'the file')
    .addOption(new Option('--kind <kind>', 'what it holds (default: orders)').choices(TASK_KINDS))
    .option('--dry-run', 'show what it would do, and change nothing')
    .addOption(new Option('--format <format>', 'its layout (default: detected)').choices(FORMAT_NAMES))
    .addOption(new Option('--encoding <name>', 'its encoding (default: detected)').choices(ENCODINGS))
    .option('--sheet <name>', 'the sheet of a workbook that has several tables')
    .option('--channel <code>', "the channel of its orders (default: the format's own, or IMPORT)")
    .option('--currency <code>', 'the currency of rows that name none')
    .option('--time-zone <zone>', 'the zone of times that have no offset (default: UTC)')
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['DMY', 'MDY']))
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1,234').choices(['point', 'comma']))
    .option('--mapping <json>', 'headers that are not recognised, such as {"quantity":"Pieces"}')
    .option('--warehouse <code>', 'the warehouse of stock rows that name none (default: MAIN)')
    .option('--as-history', 'its orders are past sales, and touch no stock')
    .option('--problems <file>', 'write every problem row to this file, to fix and import again')
    .option(...JSON_FLAG)
    .action(importFile)
}

type Options = OutputOptions & z.input<typeof importOptions> & { problems?: string }

async function importFile(file: string, { json, problems, ...options }: Options): Promise<void> {
  const upload = await openFile(file)
  const task = await withApi(async (api, installation) => {
    const ended = await runUntilFinished(
      api,
      installation,
      await api.imports.create({ ...options, file: upload }),
    )
    if (problems && ended.links.file) await saveFile(api, ended, problems)
    return ended
  })

  const result = task.result as ImportResult | null
  const lines = result ? [...formatSummary(task.kind, result, problems), ...formatPreview(task.preview)] : []
  if (json || result) print({ json }, task, lines)
  if (task.error) throw new CommandError(replaceOptionsWithFlags(task.error.detail))
  if (task.status === 'CANCELLED')
    throw new CommandError('Cancelled. Import the file again to import the rest.')
  if (result?.rows.failed) process.exitCode = 1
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

function formatSummary(
  kind: Task['kind'],
  { format, rows, orders, problems }: ImportResult,
  savedTo: string | undefined,
): string[] {
  const formatCount = (count: number): string => count.toLocaleString('en')
  const lines = [
    `Format  ${format}`,
    `Rows    ${formatCount(rows.total)}: ${formatCount(rows.imported)} imported, ${formatCount(rows.skipped)} skipped, ${formatCount(rows.failed)} failed`,
  ]
  if (kind === 'orders') {
    lines.push(
      `Orders  ${formatCount(orders.created)} created (${formatCount(orders.onHold)} on hold), ${formatCount(orders.updated)} updated, ${formatCount(orders.duplicates)} known already`,
    )
  }
  for (const { row, column, detail } of problems.slice(0, MAX_PROBLEMS_SHOWN)) {
    lines.push(`  Row ${row}${column ? `, ${column}` : ''}: ${detail}`)
  }
  if (savedTo && problems.length > 0) lines.push(`Every problem row is in ${savedTo}.`)
  else if (problems.length > MAX_PROBLEMS_SHOWN)
    lines.push('There are more problems: --problems FILE writes them all.')
  return lines
}

function formatPreview(preview: ImportPreview | null): string[] {
  if (!preview) return []
  const { columns, orders, counts, oldOrders } = preview
  const unread = columns.filter(({ field }) => field === null).map(({ header }) => header)
  const rows = [
    ...orders.map((order) => [
      order.externalId ?? '',
      order.placedAt,
      order.status,
      `${order.totalAmount} ${order.currency}`,
    ]),
    ...counts.map(({ skuId, warehouse, before, onHand }) => [skuId, warehouse, `${before} → ${onHand}`]),
  ]
  return [
    ...(unread.length > 0 ? [`Unread  ${unread.join(', ')}`] : []),
    ...(rows.length > 0 ? ['The first would be:', ...formatTable(rows).map((line) => `  ${line}`)] : []),
    ...(oldOrders > 0
      ? [`Open orders over 30 days old: ${oldOrders}. If they are past sales, add --as-history.`]
      : []),
    'This was a dry run: nothing has changed.',
  ]
}

/** The API's message uses its own option names, not the CLI's flags. */
function replaceOptionsWithFlags(detail: string): string {
  return detail.replace(
    /\bthe option (\w+)/g,
    (_match, name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
  )
}
