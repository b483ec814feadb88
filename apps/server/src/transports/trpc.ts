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
import { negotiateLanguage, resolveRequestId } from '@waybill/trpc-rest'
import { readBodyBytes, readJsonBody } from '@waybill/trpc-rest/node'
import { compressResponse } from '../http/compress-response.ts'
import { getPath, type Handler } from '../http/handler.ts'
import { authenticateRequest, createContext, getErrorHeaders, type TransportDependencies } from './context.ts'
import { getRequestInfo } from './request-info.ts'

export const TRPC_BASE = '/api/trpc'

const MAX_BATCH_CALLS = 50
const UPLOAD_PROCEDURE = 'imports.create'
/** With room for the form's other fields. */
const MAX_FORM_BYTES = MAX_UPLOAD_BYTES + REST_FEATURES.limits.body

export function createTrpcTransport(deps: TransportDependencies): Handler {
  return async (req, res) => {
    const requestId = resolveRequestId(req.headers['request-id']?.toString())
    const language = negotiateLanguage(req.headers['accept-language'], LANGUAGES)
    const path = getPath(req).slice(TRPC_BASE.length + 1)
    const ctx = createContext(deps, req, { requestId, language })
    res.setHeader('Request-Id', requestId).setHeader('Cache-Control', 'no-store')
    compressResponse(req, res)

    let failure: unknown
    const prepared = await authenticateRequest(deps, req, ctx)
      .then(() => prepareRequest(req, path, ctx))
      .catch((error: unknown) => void (failure = getRequestInfo(req).error = error))

    await nodeHTTPRequestHandler({
      router: appRouter,
      req: prepared ?? req,
      res,
      path,
      maxBodySize: failure ? 1 : MAX_FORM_BYTES,
      // tRPC returns an error passed here in its own format, once for each call of a batch.
      middleware: (_req, _res, next) => next(failure) as void,
      createContext: () => ctx,
      responseMeta({ data }) {
        const first = data.at(0)
        const status = first && 'error' in first ? first.error.data.httpStatus : 200
        return { headers: new Headers({ ...getErrorHeaders(status), ...ctx.responseHeaders }) }
      },
      onError({ error, path: procedure }) {
        if (error.code !== 'INTERNAL_SERVER_ERROR') return
        deps.log.error({ requestId, procedure, err: error.cause ?? error }, 'Request failed')
      },
    })
  }
}

/** Applies the REST transport's limits. tRPC takes a body that was already read from `req.body`. */
async function prepareRequest(req: IncomingMessage, path: string, ctx: Context): Promise<IncomingMessage> {
  if (path.split(/,|%2C/i).length > MAX_BATCH_CALLS) {
    throw createError(
      generalErrors.VALIDATION_FAILED,
      msg(`A batch may have ${MAX_BATCH_CALLS} calls.`, `每批最多 ${MAX_BATCH_CALLS} 个调用。`),
    )
  }
  if (req.method !== 'POST') return req
  if (path === UPLOAD_PROCEDURE && /^multipart\/form-data/i.test(req.headers['content-type'] ?? '')) {
    requireAccess(ctx.caller, ['orders:write', 'stock:write'])
    // tRPC would neither check a digest nor take the bytes of a form from `req.body`.
    if (req.readableEnded || req.headers['content-digest'] !== undefined) {
      return cloneWithBody(req, await readBodyBytes(req, MAX_FORM_BYTES))
    }
    return req
  }
  const body = await readJsonBody(req, REST_FEATURES.limits)
  return Object.assign(req, { body: body === undefined ? undefined : JSON.stringify(body) })
}

function cloneWithBody(
  { method, url, headers, socket }: IncomingMessage,
  bytes: Uint8Array,
): IncomingMessage {
  return Object.assign(Readable.from([bytes]), { method, url, headers, socket }) as IncomingMessage
}
