import { createSignIn, getSetupToken } from '@waybill/api'
import { connect } from '@waybill/db'
import { Limits } from './guard/limits.ts'
import { nonceStore } from './guard/nonces.ts'
import { connectRedis } from './guard/redis.ts'
import { listenForChanges } from './http/change-feed.ts'
import type { Console } from './http/console.ts'
import { listen } from './http/listener.ts'
import { Places } from './http/places.ts'
import { probeDatabase } from './http/readiness.ts'
import { routes } from './http/routes.ts'
import { type Installation, openInstallation } from './installation.ts'
import type { Log } from './log.ts'
import { createMetrics } from './metrics/metrics.ts'
import { openPractice } from './practice/practice.ts'
import { recordVisit } from './request-log/record.ts'
import { LogWriter } from './request-log/writer.ts'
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
  { hasWorker = true } = {},
): Promise<Service> {
  const listener = await listen(settings, log)
  const installation = await openInstallation(settings)
  const { databaseUrl, secret } = installation
  // First, since its connection is also what tells a restore that this process is running.
  const changes = listenForChanges(databaseUrl)
  const pages = await openConsole()
  const database = connect(databaseUrl, {
    poolSize: settings.WAYBILL_POOL_SIZE,
    limitMs: settings.WAYBILL_STATEMENT_TIMEOUT * 1000,
  })
  const url = settings.WAYBILL_PUBLIC_URL ?? listener.url
  const practice = openPractice(installation, log)
  const redis = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL, secret, log) : undefined
  const requestLog = new LogWriter(installation.database, log)
  const services = {
    settings,
    database,
    secret,
    log,
    changes: changes.feed,
    practice,
    limits: new Limits(settings, redis),
    nonces: nonceStore(database, redis),
    publicUrl: url,
    signIn: createSignIn(database, secret, url),
  }
  const worker = hasWorker ? startWorker(installation, log, settings) : undefined
  const token = await getSetupToken(database, secret)

  const places = new Places(settings.WAYBILL_MAX_REQUESTS)
  const metricsDatabase = connect(databaseUrl, { poolSize: 2, limitMs: 5000 })
  const pools = { requests: database, jobs: installation.database }
  const readiness = probeDatabase(databaseUrl)

  listener.serve({
    handle: routes(services, {
      pages: pages.handle,
      places,
      metrics: createMetrics({ places, pools, database: metricsDatabase }),
      metricsDatabase,
      record: (visit) =>
        recordVisit(services, requestLog, visit).catch((err: unknown) =>
          log.warn({ requestId: visit.requestId, err }, 'A request was not logged'),
        ),
    }),
    upgrade: pages.upgrade,
    isReady: readiness.check,
  })

  async function stop(): Promise<void> {
    await Promise.all([listener.close(), changes.close(), practice.endStreams(), worker?.stop()])
    await Promise.all([practice.close(), requestLog.close()])
    redis?.disconnect()
    await pages.close?.()
    await Promise.all([database.$disconnect(), metricsDatabase.$disconnect(), readiness.close()])
    await installation.close()
  }

  return { url, setupUrl: token && `${url}/setup?token=${token}`, installation, stop }
}
