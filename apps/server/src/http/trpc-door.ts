import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http'
import {
  appRouter,
  type Context,
  createError,
  generalErrors,
  requireAccess,
  REST_FEATURES,
} from '@waybill/api'
import { msg } from '@waybill/i18n'
import { LANGUAGES, MAX_UPLOAD_BYTES } from '@waybill/api/schemas'
import { negotiateLanguage, requestIdFrom } from '@waybill/trpc-rest'
import { readBodyBytes, readJsonBody } from '@waybill/trpc-rest/node'
import { compressAnswer } from './compress-answer.ts'
import { contextOf, failureHeaders, identify, type Services } from './context.ts'
import { type Handler, pathOf } from './handler.ts'
import { visitOf } from './visit.ts'

export const TRPC_BASE = '/api/trpc'

const MOST_CALLS = 50
const UPLOAD_PROCEDURE = 'imports.create'
/** With room for the form's other fields. */
const LARGEST_FORM = MAX_UPLOAD_BYTES + REST_FEATURES.limits.body

export function trpcDoor(services: Services): Handler {
  return async (req, res) => {
    const requestId = requestIdFrom(req.headers['request-id']?.toString())
    const language = negotiateLanguage(req.headers['accept-language'], LANGUAGES)
    const path = pathOf(req).slice(TRPC_BASE.length + 1)
    const ctx = contextOf(services, req, { requestId, language })
    res.setHeader('Request-Id', requestId).setHeader('Cache-Control', 'no-store')
    compressAnswer(req, res)

    let failure: unknown
    const admitted = await identify(services, req, ctx)
      .then(() => admit(req, path, ctx))
      .catch((error: unknown) => void (failure = visitOf(req).failure = error))

    await nodeHTTPRequestHandler({
      router: appRouter,
      req: admitted ?? req,
      res,
      path,
      maxBodySize: failure ? 1 : LARGEST_FORM,
      // tRPC answers a failure given here in its own shape, for each call of a batch.
      middleware: (_req, _res, next) => next(failure) as void,
      createContext: () => ctx,
      responseMeta({ data }) {
        const first = data.at(0)
        const status = first && 'error' in first ? first.error.data.httpStatus : 200
        return { headers: new Headers({ ...failureHeaders(status), ...ctx.responseHeaders }) }
      },
      onError({ error, path: procedure }) {
        if (error.code !== 'INTERNAL_SERVER_ERROR') return
        services.log.error({ requestId, procedure, err: error.cause ?? error }, 'Request failed')
      },
    })
  }
}

/** Holds the request to the limits of the REST door. tRPC takes a body that is read already from `req.body`. */
async function admit(req: IncomingMessage, path: string, ctx: Context): Promise<IncomingMessage> {
  if (path.split(/,|%2C/i).length > MOST_CALLS) {
    throw createError(
      generalErrors.VALIDATION_FAILED,
      msg(`A batch may have ${MOST_CALLS} calls.`, `每批最多 ${MOST_CALLS} 个调用。`),
    )
  }
  if (req.method !== 'POST') return req
  if (path === UPLOAD_PROCEDURE && /^multipart\/form-data/i.test(req.headers['content-type'] ?? '')) {
    requireAccess(ctx.caller, ['orders:write', 'stock:write'])
    // tRPC would neither check a digest nor take the bytes of a form from `req.body`.
    if (req.readableEnded || req.headers['content-digest'] !== undefined) {
      return withBody(req, await readBodyBytes(req, LARGEST_FORM))
    }
    return req
  }
  const body = await readJsonBody(req, REST_FEATURES.limits)
  return Object.assign(req, { body: body === undefined ? undefined : JSON.stringify(body) })
}

function withBody({ method, url, headers, socket }: IncomingMessage, bytes: Uint8Array): IncomingMessage {
  return Object.assign(Readable.from([bytes]), { method, url, headers, socket }) as IncomingMessage
}
