import { getTRPCErrorFromUnknown } from '@trpc/server'
import { getHTTPStatusCodeFromError } from '@trpc/server/http'
import { createError, generalErrors, requireAccess, toProblem } from '@waybill/api'
import { LANGUAGES } from '@waybill/api/schemas'
import { negotiateLanguage } from '@waybill/trpc-rest'
import type { Registry } from 'prom-client'
import type { Handler } from '../http/handler.ts'
import { authenticateRequest, createContext, getErrorHeaders, type TransportDependencies } from './context.ts'
import { getRequestInfo } from './request-info.ts'

export const METRICS_PATH = '/metrics'

export function createMetricsHandler(deps: TransportDependencies, registry: Registry): Handler {
  return async (req, res) => {
    const requestInfo = getRequestInfo(req)
    const { requestId } = requestInfo
    const language = negotiateLanguage(req.headers['accept-language'], LANGUAGES)
    const ctx = createContext(deps, req, { requestId, language })

    function send(status: number, type: string, body: string): void {
      res.writeHead(status, {
        'Content-Type': type,
        'Content-Length': Buffer.byteLength(body),
        'Cache-Control': 'no-store',
        'Request-Id': requestId,
        ...getErrorHeaders(status),
        ...ctx.responseHeaders,
      })
      res.end(body)
    }

    try {
      await authenticateRequest(deps, req, ctx)
      requireAccess(ctx.caller, 'metrics:read')
      if (req.method !== 'GET' && req.method !== 'HEAD') {
        ctx.responseHeaders.Allow = 'GET, HEAD'
        throw createError(generalErrors.METHOD_NOT_ALLOWED)
      }
      send(200, registry.contentType, await registry.metrics())
    } catch (cause) {
      const error = (requestInfo.error = getTRPCErrorFromUnknown(cause))
      const transportError = { status: getHTTPStatusCodeFromError(error), detail: error.message }
      const problem = toProblem(error, { language, requestId, instance: METRICS_PATH, transportError })
      if (problem.status === 500) deps.log.error({ requestId, err: cause }, 'Request failed')
      send(problem.status, 'application/problem+json', JSON.stringify(problem))
    }
  }
}
