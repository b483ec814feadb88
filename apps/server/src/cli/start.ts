import type { Command } from 'commander'
import { builtConsole } from '../http/console.ts'
import { devConsole } from '../http/dev-console.ts'
import { createLog } from '../log.ts'
import { startService } from '../service.ts'
import { readSettings } from '../settings.ts'
import { startWorker } from '../worker/worker.ts'
import { interrupted, withApi } from './session.ts'

export function addStart(program: Command): void {
  program
    .command('start')
    .description('serve the console and the API, and run jobs')
    .option('--no-open', 'do not open the set-up page in a browser')
    .option('--dev', 'take the console from "next dev"; "npm run dev" sets this')
    .action(start)

  program
    .command('worker')
    .description('run jobs and poll carriers, and serve nothing')
    .action(() =>
      withApi(async (_api, installation) => {
        const worker = startWorker(installation, createLog(), readSettings(process.env))
        console.log('The Waybill worker is running.')
        await interrupted()
        await worker.stop()
      }),
    )
}

async function start({ open, dev }: { open: boolean; dev?: boolean }): Promise<void> {
  const settings = readSettings(process.env)
  const { WAYBILL_DEV_CONSOLE_PORT: devPort, WAYBILL_PUBLIC_URL: publicUrl } = settings
  const pages = dev ? () => devConsole(devPort, publicUrl) : () => builtConsole(publicUrl)
  const { url, setupUrl, stop } = await startService(settings, createLog(), pages)
  const stopRequested = interrupted()

  console.log(
    [
      `Waybill is running at ${url}`,
      `  API reference  ${url}/docs`,
      `  Data           ${settings.DATABASE_URL ? 'the PostgreSQL server of DATABASE_URL' : settings.WAYBILL_DATA_DIR}`,
      ...(setupUrl
        ? ['', "Make the owner's account with this link, which works once:", `  ${setupUrl}`]
        : []),
    ].join('\n'),
  )
  if (setupUrl && open && !dev && process.stdout.isTTY) await openInBrowser(setupUrl)

  await stopRequested
  await stop()
}

async function openInBrowser(url: string): Promise<void> {
  try {
    const { default: open } = await import('open')
    const browser = await open(url)
    browser.on('error', () => {})
  } catch {
    // A machine with no browser still has the printed link.
  }
}
