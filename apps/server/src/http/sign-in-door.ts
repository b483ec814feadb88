import { PEER_HEADER, SIGN_IN_BASE } from '@waybill/api'
import { RestError } from '@waybill/trpc-rest'
import { readJsonBody } from '@waybill/trpc-rest/node'
import { fromNodeHeaders } from 'better-auth/node'
import type { Services } from './context.ts'
import { type Handler, pathOf, sendJson } from './handler.ts'
import { addressOf } from './visit.ts'

/** better-auth has many more routes. Accounts and roles are Waybill's own business, so those stay shut. */
const ROUTES = ['/sign-in/email', '/sign-out', '/get-session', '/change-password'].map(
  (route) => SIGN_IN_BASE + route,
)

export function signInDoor({ signIn, database, publicUrl, settings }: Services): Handler {
  return async (req, res) => {
    if (!ROUTES.includes(pathOf(req))) return sendJson(res, 404, { code: 'NOT_FOUND', message: 'Not found' })

    let body: string | undefined
    try {
      if (req.method === 'POST') body = JSON.stringify((await readJsonBody(req, { body: 16 * 1024 })) ?? {})
    } catch (error) {
      if (!(error instanceof RestError)) throw error
      return sendJson(res, error.status, { code: error.problemCode, message: error.message })
    }

    const headers = fromNodeHeaders({
      ...req.headers,
      [PEER_HEADER]: addressOf(req, settings.WAYBILL_TRUSTED_PROXIES),
    })
    const method = body === undefined ? 'GET' : 'POST'
    const response = await signIn.handler(new Request(publicUrl + req.url, { method, headers, body }))
    // better-auth keeps the cause of a 500 to itself. If the database is away this throws, and the caller gets a 503.
    if (response.status === 500) await database.user.findFirst()
    res.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      'set-cookie': response.headers.getSetCookie(),
    })
    res.end(Buffer.from(await response.arrayBuffer()))
  }
}
