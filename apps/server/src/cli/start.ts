import type { Command } from 'commander'
import { builtConsole } from '../http/console.ts'
import { devConsole } from '../http/dev-console.ts'
import { type Log, logAt } from '../log.ts'
import { startService } from '../service.ts'
import { readSettings, type Settings } from '../settings.ts'
import { startWorker } from '../worker/worker.ts'
import { interrupted, withApi } from './session.ts'

const STOP_SECONDS = 25

export function addStart(program: Command): void {
  program
    .command('start')
    .description('serve the console and the API, and run jobs')
    .option('--no-open', 'do not open the set-up page in a browser')
    .option('--no-worker', 'leave jobs and webhooks to "waybill worker"')
    .option('--dev', 'take the console from "next dev"; "npm run dev" sets this')
    .action(start)

  program
    .command('worker')
    .description('run jobs, send webhooks and poll carriers, and serve nothing')
    .action(() =>
      withApi(async (_api, installation) => {
        const settings = readSettings(process.env)
        const worker = startWorker(installation, processLog(settings), settings)
        const stopRequested = untilStopped()
        console.log('The Waybill worker is running.')
        await stopRequested
        await worker.stop()
      }),
    )
}

async function start({
  open,
  dev,
  worker,
}: {
  open: boolean
  dev?: boolean
  worker: boolean
}): Promise<void> {
  const settings = readSettings(process.env)
  const { WAYBILL_DEV_CONSOLE_PORT: devPort, WAYBILL_PUBLIC_URL: publicUrl } = settings
  const pages = dev ? () => devConsole(devPort, publicUrl) : () => builtConsole(publicUrl)
  const { url, setupUrl, stop } = await startService(settings, processLog(settings), pages, {
    hasWorker: worker,
  })
  const stopRequested = untilStopped()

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

function processLog(settings: Settings): Log {
  const log = logAt(settings.WAYBILL_LOG_LEVEL)
  // graphile-worker prints a lost connection with this, besides logging it, and every line should be JSON.
  console.trace = (err: unknown) => log.debug({ err }, 'Trace')
  return log
}

/** Stopping must end even when the database hangs. What is cut short then is rolled back, as after a crash. */
async function untilStopped(): Promise<void> {
  await interrupted()
  setTimeout(() => {
    console.error(`Waybill did not stop within ${STOP_SECONDS} seconds, and ends without waiting any longer.`)
    process.exit(1)
  }, STOP_SECONDS * 1000)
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
