import { CALLER_ADDRESS_HEADER, SIGN_IN_BASE } from '@waybill/api'
import { RestError } from '@waybill/trpc-rest'
import { readJsonBody } from '@waybill/trpc-rest/node'
import { fromNodeHeaders } from 'better-auth/node'
import { getPath, type Handler, sendJson } from '../http/handler.ts'
import type { TransportDependencies } from './context.ts'
import { getClientAddress } from './request-info.ts'

/** better-auth has many more routes. Waybill manages accounts and roles itself, so those are not exposed. */
const ALLOWED_ROUTES = ['/sign-in/email', '/sign-out', '/get-session', '/change-password'].map(
  (route) => SIGN_IN_BASE + route,
)

export function createSignInHandler({
  signIn,
  database,
  publicUrl,
  settings,
}: TransportDependencies): Handler {
  return async (req, res) => {
    if (!ALLOWED_ROUTES.includes(getPath(req)))
      return sendJson(res, 404, { code: 'NOT_FOUND', message: 'Not found' })

    let body: string | undefined
    try {
      if (req.method === 'POST') body = JSON.stringify((await readJsonBody(req, { body: 16 * 1024 })) ?? {})
    } catch (error) {
      if (!(error instanceof RestError)) throw error
      return sendJson(res, error.status, { code: error.problemCode, message: error.message })
    }

    const headers = fromNodeHeaders({
      ...req.headers,
      [CALLER_ADDRESS_HEADER]: getClientAddress(req, settings.WAYBILL_TRUSTED_PROXIES),
    })
    const method = body === undefined ? 'GET' : 'POST'
    const response = await signIn.handler(new Request(publicUrl + req.url, { method, headers, body }))
    // better-auth hides the cause of a 500. If the database is down this query throws, and the client gets a 503.
    if (response.status === 500) await database.user.findFirst()
    res.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      'set-cookie': response.headers.getSetCookie(),
    })
    res.end(Buffer.from(await response.arrayBuffer()))
  }
}
