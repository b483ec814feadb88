import { createSignIn, setupToken } from '@waybill/api'
import { listenForChanges } from './http/change-feed.ts'
import type { Console } from './http/console.ts'
import { listen } from './http/listener.ts'
import { routes } from './http/routes.ts'
import { type Installation, openInstallation } from './installation.ts'
import type { Log } from './log.ts'
import { openPractice } from './practice/practice.ts'
import type { Settings } from './settings.ts'
import { startWorker } from './worker/worker.ts'

export interface Service {
  url: string
  /** Null once there is an owner. */
  setupUrl: string | null
  installation: Installation
  stop: () => Promise<void>
}

/** The whole of `waybill start`: one port, the doors, the console and the worker. */
export async function startService(
  settings: Settings,
  log: Log,
  openConsole: () => Promise<Console> | Console,
): Promise<Service> {
  const listener = await listen(settings.HOST, settings.PORT, log)
  const installation = await openInstallation(settings)
  const pages = await openConsole()
  const { database, secret } = installation
  const url = settings.WAYBILL_PUBLIC_URL ?? listener.url
  const changes = listenForChanges(installation.databaseUrl)
  const practice = openPractice(installation, log)
  const services = {
    database,
    secret,
    log,
    changes: changes.feed,
    practice,
    allowPrivateReceivers: settings.WAYBILL_WEBHOOK_ALLOW_PRIVATE,
    publicUrl: url,
    signIn: createSignIn(database, secret, url),
  }
  const worker = startWorker(installation, log, settings)
  const token = await setupToken(database, secret)

  listener.serve({
    handle: routes(services, settings, pages.handle),
    upgrade: pages.upgrade,
    isReady: () =>
      database.$queryRaw`SELECT 1`.then(
        () => true,
        () => false,
      ),
  })

  async function stop(): Promise<void> {
    await Promise.all([listener.close(), changes.close(), worker.stop()])
    await practice.close()
    await pages.close?.()
    await installation.close()
  }

  return { url, setupUrl: token && `${url}/setup?token=${token}`, installation, stop }
}
