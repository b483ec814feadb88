import type { IncomingMessage } from 'node:http'
import {
  appRouter,
  type Context,
  createError,
  generalErrors,
  QueryContext,
  requireAccess,
  REST_FEATURES,
} from '@waybill/api'
import { msg } from '@waybill/i18n'
import { LANGUAGES } from '@waybill/api/schemas'
import { negotiateLanguage, resolveRequestId } from '@waybill/trpc-rest'
import { readJsonBody } from '@waybill/trpc-rest/node'
import { compressResponse } from '../http/compress-response.ts'
import { getPath, type Handler } from '../http/handler.ts'
import { authenticateRequest, createContext, getErrorHeaders, type TransportDependencies } from './context.ts'
import { createEngine, type Engine, GRAPHQL_BASE } from './graphql-engine.ts'
import { formatErrors } from './graphql-errors.ts'
import { getRequestInfo } from './request-info.ts'

export { GRAPHQL_BASE }

const JSON_TYPE = 'application/json'
const RESPONSE_TYPE = 'application/graphql-response+json'

export function createGraphqlTransport(deps: TransportDependencies): Handler {
  let engine: Promise<Engine> | undefined

  async function execute(req: IncomingMessage, ctx: Context): Promise<Response> {
    await authenticateRequest(deps, req, ctx)
    requireAccess(ctx.caller, 'any-caller')
    const body = JSON.stringify(await readParams(req, ctx))
    // Yoga receives only these headers, which rules out streaming responses and form bodies.
    const accept = req.headers.accept?.includes(RESPONSE_TYPE) ? RESPONSE_TYPE : JSON_TYPE
    const yoga = await (engine ??= createEngine(deps.log))
    return yoga.fetch(
      `http://waybill${GRAPHQL_BASE}`,
      { method: 'POST', headers: { accept, 'content-type': JSON_TYPE }, body },
      { queryContext: new QueryContext(appRouter, ctx), requestInfo: getRequestInfo(req) },
    )
  }

  return async (req, res) => {
    const requestId = resolveRequestId(req.headers['request-id']?.toString())
    const language = negotiateLanguage(req.headers['accept-language'], LANGUAGES)
    const ctx = createContext(deps, req, { requestId, language })
    res.setHeader('Request-Id', requestId).setHeader('Cache-Control', 'no-store')
    compressResponse(req, res)

    const response = await execute(req, ctx).catch((error: unknown) => {
      const { errors, status } = formatErrors([error], ctx, getRequestInfo(req), deps.log)
      return Response.json({ errors }, { status })
    })
    const body = await response.text()
    res.writeHead(response.status, {
      'Content-Type': response.headers.get('content-type') ?? JSON_TYPE,
      'Content-Length': Buffer.byteLength(body),
      ...getErrorHeaders(response.status),
      ...ctx.responseHeaders,
    })
    res.end(body)
  }
}

/** Applies the REST transport's limits, and returns the GraphQL parameters. */
async function readParams(req: IncomingMessage, ctx: Context): Promise<unknown> {
  if (getPath(req).replace(/\/$/, '') !== GRAPHQL_BASE) {
    throw createError(
      generalErrors.NOT_FOUND,
      msg(`GraphQL is at ${GRAPHQL_BASE}.`, `GraphQL 位于 ${GRAPHQL_BASE}。`),
    )
  }
  if (req.method === 'GET') return parseQueryString(new URLSearchParams(req.url?.slice(getPath(req).length)))
  if (req.method !== 'POST') {
    ctx.responseHeaders.Allow = 'GET, POST'
    throw createError(generalErrors.METHOD_NOT_ALLOWED)
  }
  if (!/^application\/json\s*(;|$)/i.test(req.headers['content-type'] ?? ''))
    throw createError(generalErrors.UNSUPPORTED_MEDIA_TYPE)
  return (await readJsonBody(req, REST_FEATURES.limits)) ?? {}
}

function parseQueryString(search: URLSearchParams): object {
  try {
    const variables: unknown = JSON.parse(search.get('variables') || '{}')
    return { query: search.get('query'), operationName: search.get('operationName') || null, variables }
  } catch {
    throw createError(
      generalErrors.VALIDATION_FAILED,
      msg('variables: Give a JSON object.', 'variables：请输入 JSON 对象。'),
    )
  }
}
