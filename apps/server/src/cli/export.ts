import { EXPORT_FORMATS, TASK_KINDS } from '@waybill/api/schemas'
import { type Command, Option } from 'commander'
import { type Api, withApi } from './api.ts'
import { CommandError, JSON_FLAG, type OutputOptions, print } from './output.ts'
import { runUntilFinished, saveFile } from './task.ts'

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('export orders or stock')
    .argument('<file>', 'the file to write')
    .addOption(new Option('--kind <kind>', 'what to export (default: orders)').choices(TASK_KINDS))
    .addOption(
      new Option('--format <format>', 'the kind of file (default: from the file extension, or csv)').choices(
        EXPORT_FORMATS,
      ),
    )
    .option('--q <text>', 'only what this search finds')
    .option('--status <statuses>', 'only orders in these statuses, comma-separated')
    .option('--channel <code>', 'only orders of this channel')
    .option('--customer-id <id>', 'only orders of this customer')
    .option('--sku-id <sku>', 'only orders with a line of this SKU')
    .option('--start-date <day>', 'only orders placed on or after this day or time')
    .option('--end-date <day>', 'only orders placed on or before this day or time')
    .option('--warehouse <code>', 'only stock in this warehouse')
    .option('--low', 'only stock that is low')
    .option(...JSON_FLAG)
    .action(exportFile)
}

type Options = OutputOptions & Parameters<Api['exports']['create']>[0]

async function exportFile(file: string, { json, ...options }: Options): Promise<void> {
  const format =
    options.format ?? EXPORT_FORMATS.find((extension) => file.toLowerCase().endsWith(`.${extension}`))
  const task = await withApi(async (api, installation) => {
    const ended = await runUntilFinished(api, installation, await api.exports.create({ ...options, format }))
    if (ended.status !== 'SUCCEEDED') throw new CommandError(ended.error?.detail ?? 'Cancelled.')
    await saveFile(api, ended, file)
    return ended
  })
  const count = task.progress.done.toLocaleString('en')
  print({ json }, task, [`${task.kind === 'orders' ? 'Orders' : 'SKUs'} in ${file}: ${count}`])
}
