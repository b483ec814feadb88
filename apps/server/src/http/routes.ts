import { REST_BASE, SIGN_IN_BASE } from '@waybill/api'
import type { Settings } from '../settings.ts'
import type { Services } from './context.ts'
import { docs, DOCS_BASE } from './docs.ts'
import { GRAPHQL_BASE, graphqlDoor } from './graphql-door.ts'
import { type Handler, pathOf, sendJson } from './handler.ts'
import { restDoor } from './rest-door.ts'
import { signInDoor } from './sign-in-door.ts'
import { TRPC_BASE, trpcDoor } from './trpc-door.ts'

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
export function routes(services: Services, settings: Settings, pages: Handler): Handler {
  const doors: [base: string, Handler][] = [
    [REST_BASE, restDoor(services, settings.WAYBILL_CORS_ORIGINS)],
    [TRPC_BASE, trpcDoor(services)],
    [GRAPHQL_BASE, graphqlDoor(services)],
    [SIGN_IN_BASE, signInDoor(services.signIn, services.publicUrl)],
    [DOCS_BASE, docs],
  ]
  return (req, res) => {
    const path = `${pathOf(req)}/`
    const handle =
      doors.find(([base]) => path.startsWith(`${base}/`))?.[1] ?? (isDecodable(path) ? pages : malformed)
    return handle(req, res)
  }
}
