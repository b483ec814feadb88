import type { Command } from 'commander'
import { openBuiltConsole } from '../http/console.ts'
import { createDevConsoleProxy } from '../http/dev-console.ts'
import { createStderrLog, type Log } from '../log.ts'
import { startService } from '../service.ts'
import { readSettings, type Settings } from '../settings.ts'
import { startWorker } from '../worker/worker.ts'
import { withApi } from './api.ts'
import { waitForInterrupt } from './interrupt.ts'

const STOP_TIMEOUT_SECONDS = 25

export function addStartCommands(program: Command): void {
  program
    .command('start')
    .description('serve the console and the API, and run jobs')
    .option('--no-open', 'do not open the set-up page in a browser')
    .option('--no-worker', 'leave jobs and webhooks to "waybill worker"')
    .option('--dev', 'take the console from "next dev"; "npm run dev" sets this')
    .action(start)

  program
    .command('worker')
    .description('run jobs, send webhooks and poll carriers, without serving HTTP')
    .action(() =>
      withApi(async (_api, installation) => {
        const settings = readSettings(process.env)
        const worker = startWorker(installation, createProcessLog(settings), settings)
        const stopRequested = waitForStopRequest()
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
  const openConsole = dev
    ? () => createDevConsoleProxy(devPort, publicUrl)
    : () => openBuiltConsole(publicUrl)
  const { url, setupUrl, stop } = await startService(settings, createProcessLog(settings), openConsole, {
    hasWorker: worker,
  })
  const stopRequested = waitForStopRequest()

  console.log(
    [
      `Waybill is running at ${url}`,
      `  API reference  ${url}/docs`,
      `  Data           ${settings.DATABASE_URL ? 'the PostgreSQL server of DATABASE_URL' : settings.WAYBILL_DATA_DIR}`,
      ...(setupUrl
        ? ['', "Create the owner's account with this link, which works once:", `  ${setupUrl}`]
        : []),
    ].join('\n'),
  )
  if (setupUrl && open && !dev && process.stdout.isTTY) await openInBrowser(setupUrl)

  await stopRequested
  await stop()
}

function createProcessLog(settings: Settings): Log {
  const log = createStderrLog(settings.WAYBILL_LOG_LEVEL)
  // graphile-worker also prints a lost connection with `console.trace`, but every log line should be JSON.
  console.trace = (err: unknown) => log.debug({ err }, 'Trace')
  return log
}

/** Shutdown must finish even when the database hangs. Interrupted work is rolled back, as after a crash. */
async function waitForStopRequest(): Promise<void> {
  await waitForInterrupt()
  setTimeout(() => {
    console.error(`Waybill did not stop within ${STOP_TIMEOUT_SECONDS} seconds, and is exiting now.`)
    process.exit(1)
  }, STOP_TIMEOUT_SECONDS * 1000)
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
