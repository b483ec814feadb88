import type { ServerResponse } from 'node:http'
import { REST_BASE, SIGN_IN_BASE, TOKEN_PATH } from '@waybill/api'
import type { Database } from '@waybill/db'
import { ConcurrencyLimiter, isEventStream } from '../http/concurrency-limiter.ts'
import { DOCS_BASE, serveDocs } from '../http/docs.ts'
import { getPath, type Handler, sendJson, sendUnavailable } from '../http/handler.ts'
import type { OverloadLog } from '../http/overload-log.ts'
import type { Metrics } from '../metrics/metrics.ts'
import type { TransportDependencies } from './context.ts'
import { createGraphqlTransport, GRAPHQL_BASE } from './graphql.ts'
import { createMetricsHandler, METRICS_PATH } from './metrics.ts'
import { getClientAddress, HttpRequestInfo, type Transport } from './request-info.ts'
import { createRestTransport } from './rest.ts'
import { createSignInHandler } from './sign-in.ts'
import { createTokenTransport } from './token.ts'
import { createTrpcTransport, TRPC_BASE } from './trpc.ts'

export interface RouteOptions {
  pages: Handler
  limiter: ConcurrencyLimiter
  overloadLog: OverloadLog
  metrics: Metrics
  /** Separate from the request pool, so that /metrics still responds under overload. */
  metricsDatabase: Database
  /** Never rejects. */
  logRequest: (requestInfo: HttpRequestInfo) => Promise<void>
}

const MAX_CONCURRENT_SCRAPES = 32
/** nginx's status for a client that disconnected before the response. */
const CLIENT_CLOSED_REQUEST = 499

function isDecodable(path: string): boolean {
  try {
    return Boolean(decodeURIComponent(path))
  } catch {
    return false
  }
}

// Next.js would respond to such a path with a 500.
const rejectMalformedPath: Handler = (_req, res) => sendJson(res, 400, { code: 'VALIDATION_FAILED' })

/** Routes API requests directly on `node:http`; only the rest reach Next.js. */
export function createRequestHandler(deps: TransportDependencies, options: RouteOptions): Handler {
  const { settings, rateLimits, log } = deps
  const { metrics, overloadLog, logRequest } = options

  function reportRequest(
    transport: string,
    res: ServerResponse,
    started: number,
    requestInfo?: HttpRequestInfo,
  ): void {
    const procedure = requestInfo ? getProcedureLabel(requestInfo) : ''
    const status = res.headersSent ? res.statusCode : CLIENT_CLOSED_REQUEST
    const ms = performance.now() - started
    metrics.countRequest({
      transport,
      procedure,
      status,
      seconds: isEventStream(res) ? undefined : ms / 1000,
    })
    if (!log.isLevelEnabled('debug')) return
    // A page's path may contain an invitation token, and any query string a buyer's name.
    const path = requestInfo && getPath(res.req)
    const { method } = res.req
    // `door` is the released name of the log field.
    log.debug(
      {
        requestId: requestInfo?.requestId,
        door: transport,
        method,
        path,
        procedure,
        status,
        ms: Math.round(ms),
      },
      'Request',
    )
  }

  const withRequestInfo =
    (name: Transport | 'metrics', handle: Handler, limiter = options.limiter): Handler =>
    (req, res) => {
      const address = getClientAddress(req, settings.WAYBILL_TRUSTED_PROXIES)
      const requestInfo = new HttpRequestInfo(
        req,
        res,
        name === 'metrics' ? 'rest' : name,
        address,
        rateLimits,
      )
      requestInfo.isOverCapacity = !limiter.tryAcquire(res)
      if (requestInfo.isOverCapacity) overloadLog.count(name)
      const handling = Promise.resolve(handle(req, res))
      // A call continues after its client disconnects, so it keeps its slot and is logged when it ends.
      const release = (): void => limiter.release(res)
      void handling.then(release, release)
      const finish = (): void => {
        reportRequest(name, res, requestInfo.started, requestInfo)
        if (requestInfo.isOverCapacity) return
        if (requestInfo.hasContext) void logRequest(requestInfo)
        // For an unmatched path, logging looks up the caller in the database, which needs a slot.
        else if (limiter.tryAcquire(res)) void logRequest(requestInfo).then(release)
      }
      res.once('close', () => void handling.then(finish, finish))
      return handling
    }

  const withMetrics =
    (name: string, handle: Handler): Handler =>
    (req, res) => {
      const started = performance.now()
      res.once('close', () => reportRequest(name, res, started))
      return handle(req, res)
    }

  const withConcurrencyLimit =
    (name: string, handle: Handler): Handler =>
    async (req, res) => {
      if (!options.limiter.tryAcquire(res)) {
        overloadLog.count(name)
        return sendUnavailable(res)
      }
      try {
        await handle(req, res)
      } finally {
        options.limiter.release(res)
      }
    }

  const scrape = createMetricsHandler({ ...deps, database: options.metricsDatabase }, metrics.registry)
  const routes: [base: string, Handler][] = [
    [REST_BASE + TOKEN_PATH, withRequestInfo('rest', createTokenTransport(deps))],
    [REST_BASE, withRequestInfo('rest', createRestTransport(deps))],
    [TRPC_BASE, withRequestInfo('trpc', createTrpcTransport(deps))],
    [GRAPHQL_BASE, withRequestInfo('graphql', createGraphqlTransport(deps))],
    [SIGN_IN_BASE, withMetrics('sign-in', withConcurrencyLimit('sign-in', createSignInHandler(deps)))],
    [DOCS_BASE, withMetrics('docs', serveDocs)],
    [METRICS_PATH, withRequestInfo('metrics', scrape, new ConcurrencyLimiter(MAX_CONCURRENT_SCRAPES))],
  ]
  const pages = withMetrics('console', options.pages)
  return (req, res) => {
    const path = `${getPath(req)}/`
    const handle =
      routes.find(([base]) => path.startsWith(`${base}/`))?.[1] ??
      (isDecodable(path) ? pages : rejectMalformedPath)
    return handle(req, res)
  }
}

function getProcedureLabel({ procedure, calls }: HttpRequestInfo): string {
  return procedure ?? (calls.length > 1 ? 'batch' : (calls[0]?.procedure ?? ''))
}
