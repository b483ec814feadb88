import { REST_BASE, SIGN_IN_BASE } from '@waybill/api'
import type { Services } from './context.ts'
import { docs, DOCS_BASE } from './docs.ts'
import { GRAPHQL_BASE, graphqlDoor } from './graphql-door.ts'
import { type Handler, pathOf, sendJson } from './handler.ts'
import { restDoor } from './rest-door.ts'
import { signInDoor } from './sign-in-door.ts'
import { TRPC_BASE, trpcDoor } from './trpc-door.ts'
import { addressOf, type Door, HttpVisit } from './visit.ts'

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
export function routes(services: Services, pages: Handler, afterVisit: (visit: HttpVisit) => void): Handler {
  const { settings, limits } = services

  const door =
    (name: Door, handle: Handler): Handler =>
    (req, res) => {
      const visit = new HttpVisit(req, res, name, addressOf(req, settings.WAYBILL_TRUSTED_PROXIES), limits)
      const handling = handle(req, res)
      // A call goes on when its caller hangs up, and the log should say what came of it.
      res.once('close', () => void Promise.allSettled([handling]).then(() => afterVisit(visit)))
      return handling
    }

  const doors: [base: string, Handler][] = [
    [REST_BASE, door('rest', restDoor(services))],
    [TRPC_BASE, door('trpc', trpcDoor(services))],
    [GRAPHQL_BASE, door('graphql', graphqlDoor(services))],
    [SIGN_IN_BASE, signInDoor(services)],
    [DOCS_BASE, docs],
  ]
  return (req, res) => {
    const path = `${pathOf(req)}/`
    const handle =
      doors.find(([base]) => path.startsWith(`${base}/`))?.[1] ?? (isDecodable(path) ? pages : malformed)
    return handle(req, res)
  }
}
