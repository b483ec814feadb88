import { createSignIn, getSetupToken } from '@waybill/api'
import { connect } from '@waybill/db'
import { listenForChanges } from './change-feed.ts'
import { ConcurrencyLimiter } from './http/concurrency-limiter.ts'
import type { WebConsole } from './http/console.ts'
import { listen } from './http/listener.ts'
import { OverloadLog } from './http/overload-log.ts'
import { createReadinessProbe } from './http/readiness.ts'
import { type Installation, openInstallation } from './installation.ts'
import type { Log } from './log.ts'
import { createMetrics } from './metrics/metrics.ts'
import { recordRequest } from './request-log/record.ts'
import { RequestLogWriter } from './request-log/writer.ts'
import { openSandbox } from './sandbox/sandbox.ts'
import { createNonceStore } from './security/nonces.ts'
import { RateLimits } from './security/rate-limits.ts'
import { connectRedis } from './security/redis.ts'
import type { Settings } from './settings.ts'
import type { TransportDependencies } from './transports/context.ts'
import { createRequestHandler } from './transports/routes.ts'
import { startWorker } from './worker/worker.ts'

export interface Service {
  url: string
  /** Null once there is an owner. */
  setupUrl: string | null
  installation: Installation
  stop: () => Promise<void>
}

/** Starts everything in `waybill start`: the API transports and the console on one port, and the worker. */
export async function startService(
  settings: Settings,
  log: Log,
  openConsole: () => Promise<WebConsole> | WebConsole,
  { hasWorker = true } = {},
): Promise<Service> {
  const listener = await listen(settings, log)
  const installation = await openInstallation(settings)
  const { databaseUrl, poolerUrl, secret } = installation
  // Started first, because its connection also holds the lock that keeps a restore from running.
  const changes = listenForChanges(databaseUrl)
  const webConsole = await openConsole()
  const database = connect(databaseUrl, {
    poolSize: settings.WAYBILL_POOL_SIZE,
    limitMs: settings.WAYBILL_STATEMENT_TIMEOUT * 1000,
    poolerUrl,
  })
  const url = settings.WAYBILL_PUBLIC_URL ?? listener.url
  const sandbox = openSandbox(installation, log)
  const redis = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL, secret, log) : undefined
  const requestLog = new RequestLogWriter(installation.database, log)
  const deps: TransportDependencies = {
    settings,
    database,
    secret,
    log,
    changes: changes.feed,
    sandbox,
    rateLimits: new RateLimits(settings, redis),
    nonces: createNonceStore(database, redis),
    publicUrl: url,
    signIn: createSignIn(database, secret, url),
  }
  const worker = hasWorker ? startWorker(installation, log, settings) : undefined
  const token = await getSetupToken(database, secret)

  const limiter = new ConcurrencyLimiter(settings.WAYBILL_MAX_REQUESTS)
  const metricsDatabase = connect(databaseUrl, { poolSize: 2, limitMs: 5000, poolerUrl })
  const pools = { requests: database, jobs: installation.database }
  const readiness = createReadinessProbe(poolerUrl ? [databaseUrl, poolerUrl] : [databaseUrl])
  const overloadLog = new OverloadLog(log)

  listener.serve({
    handle: createRequestHandler(deps, {
      pages: webConsole.handle,
      limiter,
      overloadLog,
      metrics: createMetrics({ limiter, pools, database: metricsDatabase }),
      metricsDatabase,
      logRequest: (requestInfo) =>
        recordRequest(deps, requestLog, requestInfo).catch((err: unknown) =>
          log.warn({ requestId: requestInfo.requestId, err }, 'A request was not logged'),
        ),
    }),
    upgrade: webConsole.upgrade,
    isReady: readiness.check,
  })

  async function stop(): Promise<void> {
    await Promise.all([listener.close(), changes.close(), sandbox.endStreams(), worker?.stop()])
    overloadLog.flush()
    await Promise.all([sandbox.close(), requestLog.close()])
    redis?.disconnect()
    await webConsole.close?.()
    await Promise.all([database.$disconnect(), metricsDatabase.$disconnect(), readiness.close()])
    await installation.close()
  }

  return { url, setupUrl: token && `${url}/setup?token=${token}`, installation, stop }
}
