import type { ServerResponse } from 'node:http'
import { REST_BASE, SIGN_IN_BASE } from '@waybill/api'
import type { Database } from '@waybill/db'
import { METRICS_PATH, metricsDoor } from '../metrics/door.ts'
import type { Metrics } from '../metrics/metrics.ts'
import type { Services } from './context.ts'
import { docs, DOCS_BASE } from './docs.ts'
import { GRAPHQL_BASE, graphqlDoor } from './graphql-door.ts'
import { type Handler, pathOf, sendJson, sendUnavailable } from './handler.ts'
import { isEventStream, Places } from './places.ts'
import { restDoor } from './rest-door.ts'
import { signInDoor } from './sign-in-door.ts'
import { TRPC_BASE, trpcDoor } from './trpc-door.ts'
import { addressOf, type Door, HttpVisit } from './visit.ts'

export interface Wiring {
  pages: Handler
  places: Places
  metrics: Metrics
  /** Apart from the requests' pool, so that /metrics answers when it is needed most. */
  metricsDatabase: Database
  /** Never rejects. */
  record: (visit: HttpVisit) => Promise<void>
}

const SCRAPES_AT_ONCE = 32
/** nginx's, for a caller who hung up before the answer. */
const HUNG_UP = 499

function isDecodable(path: string): boolean {
  try {
    return Boolean(decodeURIComponent(path))
  } catch {
    return false
  }
}

// Next.js would answer such a path with a 500.
const malformed: Handler = (_req, res) => sendJson(res, 400, { code: 'VALIDATION_FAILED' })

/** The doors answer on `node:http` before Next.js sees a request. */
export function routes(services: Services, wiring: Wiring): Handler {
  const { settings, limits, log } = services
  const { metrics, record } = wiring

  function report(door: string, res: ServerResponse, started: number, visit?: HttpVisit): void {
    const procedure = visit ? procedureOf(visit) : ''
    const status = res.headersSent ? res.statusCode : HUNG_UP
    const ms = performance.now() - started
    metrics.count({ door, procedure, status, seconds: isEventStream(res) ? undefined : ms / 1000 })
    if (!log.isLevelEnabled('debug')) return
    // A page's path may hold an invitation's token, and any query a buyer's name.
    const path = visit && pathOf(res.req)
    const { method } = res.req
    log.debug(
      { requestId: visit?.requestId, door, method, path, procedure, status, ms: Math.round(ms) },
      'Request',
    )
  }

  const door =
    (name: Door | 'metrics', handle: Handler, places = wiring.places): Handler =>
    (req, res) => {
      const address = addressOf(req, settings.WAYBILL_TRUSTED_PROXIES)
      const visit = new HttpVisit(req, res, name === 'metrics' ? 'rest' : name, address, limits)
      visit.isTurnedAway = !places.take(res)
      const handling = Promise.resolve(handle(req, res))
      // A call goes on when its caller hangs up: it keeps its place, and the log should say what came of it.
      const leave = (): void => places.leave(res)
      void handling.then(leave, leave)
      const finish = (): void => {
        report(name, res, visit.started, visit)
        if (visit.isTurnedAway) return
        if (visit.hasContext) void record(visit)
        // For a path that matched no route, it is the log that asks the database who is calling.
        else if (places.take(res)) void record(visit).then(leave)
      }
      res.once('close', () => void handling.then(finish, finish))
      return handling
    }

  const counted =
    (name: string, handle: Handler): Handler =>
    (req, res) => {
      const started = performance.now()
      res.once('close', () => report(name, res, started))
      return handle(req, res)
    }

  const placed =
    (handle: Handler): Handler =>
    async (req, res) => {
      if (!wiring.places.take(res)) return sendUnavailable(res)
      try {
        await handle(req, res)
      } finally {
        wiring.places.leave(res)
      }
    }

  const scrape = metricsDoor({ ...services, database: wiring.metricsDatabase }, metrics.registry)
  const doors: [base: string, Handler][] = [
    [REST_BASE, door('rest', restDoor(services))],
    [TRPC_BASE, door('trpc', trpcDoor(services))],
    [GRAPHQL_BASE, door('graphql', graphqlDoor(services))],
    [SIGN_IN_BASE, counted('sign-in', placed(signInDoor(services)))],
    [DOCS_BASE, counted('docs', docs)],
    [METRICS_PATH, door('metrics', scrape, new Places(SCRAPES_AT_ONCE))],
  ]
  const pages = counted('console', wiring.pages)
  return (req, res) => {
    const path = `${pathOf(req)}/`
    const handle =
      doors.find(([base]) => path.startsWith(`${base}/`))?.[1] ?? (isDecodable(path) ? pages : malformed)
    return handle(req, res)
  }
}

function procedureOf({ procedure, calls }: HttpVisit): string {
  return procedure ?? (calls.length > 1 ? 'batch' : (calls[0]?.procedure ?? ''))
}
