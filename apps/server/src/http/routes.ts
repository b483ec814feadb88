import { REST_BASE, SIGN_IN_BASE } from '@waybill/api'
import type { Settings } from '../settings.ts'
import type { Services } from './context.ts'
import { docs, DOCS_BASE } from './docs.ts'
import { type Handler, pathOf } from './handler.ts'
import { restDoor } from './rest-door.ts'
import { signInDoor } from './sign-in-door.ts'
import { TRPC_BASE, trpcDoor } from './trpc-door.ts'

/** The doors answer on `node:http` before Next.js sees a request. */
export function routes(services: Services, settings: Settings, pages: Handler): Handler {
  const doors: [base: string, Handler][] = [
    [REST_BASE, restDoor(services, settings.WAYBILL_CORS_ORIGINS)],
    [TRPC_BASE, trpcDoor(services)],
    [SIGN_IN_BASE, signInDoor(services.signIn, services.publicUrl)],
    [DOCS_BASE, docs],
  ]
  return (req, res) => {
    const path = `${pathOf(req)}/`
    const handle = doors.find(([base]) => path.startsWith(`${base}/`))?.[1] ?? pages
    return handle(req, res)
  }
}
