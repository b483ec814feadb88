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
import { negotiateLanguage, requestIdFrom } from '@waybill/trpc-rest'
import { readJsonBody } from '@waybill/trpc-rest/node'
import { compressAnswer } from './compress-answer.ts'
import { contextOf, failureHeaders, identify, type Services } from './context.ts'
import { createEngine, type Engine, GRAPHQL_BASE } from './graphql-engine.ts'
import { presentFailures } from './graphql-failures.ts'
import { type Handler, pathOf } from './handler.ts'
import { visitOf } from './visit.ts'

export { GRAPHQL_BASE }

const JSON_TYPE = 'application/json'
const RESPONSE_TYPE = 'application/graphql-response+json'

export function graphqlDoor(services: Services): Handler {
  let engine: Promise<Engine> | undefined

  async function answer(req: IncomingMessage, ctx: Context): Promise<Response> {
    await identify(services, req, ctx)
    requireAccess(ctx.caller, 'any-caller')
    const body = JSON.stringify(await admit(req, ctx))
    // Yoga gets only what it needs, so it can neither stream nor take a form.
    const accept = req.headers.accept?.includes(RESPONSE_TYPE) ? RESPONSE_TYPE : JSON_TYPE
    const yoga = await (engine ??= createEngine(services.log))
    return yoga.fetch(
      `http://waybill${GRAPHQL_BASE}`,
      { method: 'POST', headers: { accept, 'content-type': JSON_TYPE }, body },
      { queryContext: new QueryContext(appRouter, ctx), visit: visitOf(req) },
    )
  }

  return async (req, res) => {
    const requestId = requestIdFrom(req.headers['request-id']?.toString())
    const language = negotiateLanguage(req.headers['accept-language'], LANGUAGES)
    const ctx = contextOf(services, req, { requestId, language })
    res.setHeader('Request-Id', requestId).setHeader('Cache-Control', 'no-store')
    compressAnswer(req, res)

    const response = await answer(req, ctx).catch((error: unknown) => {
      const { errors, status } = presentFailures([error], ctx, visitOf(req), services.log)
      return Response.json({ errors }, { status })
    })
    const body = await response.text()
    res.writeHead(response.status, {
      'Content-Type': response.headers.get('content-type') ?? JSON_TYPE,
      'Content-Length': Buffer.byteLength(body),
      ...failureHeaders(response.status),
      ...ctx.responseHeaders,
    })
    res.end(body)
  }
}

/** Holds the request to the limits of the REST door, and gives its parameters. */
async function admit(req: IncomingMessage, ctx: Context): Promise<unknown> {
  if (pathOf(req).replace(/\/$/, '') !== GRAPHQL_BASE) {
    throw createError(
      generalErrors.NOT_FOUND,
      msg(`GraphQL is at ${GRAPHQL_BASE}.`, `GraphQL 位于 ${GRAPHQL_BASE}。`),
    )
  }
  if (req.method === 'GET') return fromQueryString(new URLSearchParams(req.url?.slice(pathOf(req).length)))
  if (req.method !== 'POST') {
    ctx.responseHeaders.Allow = 'GET, POST'
    throw createError(generalErrors.METHOD_NOT_ALLOWED)
  }
  if (!/^application\/json\s*(;|$)/i.test(req.headers['content-type'] ?? ''))
    throw createError(generalErrors.UNSUPPORTED_MEDIA_TYPE)
  return (await readJsonBody(req, REST_FEATURES.limits)) ?? {}
}

function fromQueryString(search: URLSearchParams): object {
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
