import {
  appRouter,
  createGraphqlSchema,
  parseQuery,
  type QueryContext,
  requireWithinQueryLimits,
} from '@waybill/api'
import type { ExecutionResult, Source } from 'graphql'
import type { Plugin, YogaServerInstance } from 'graphql-yoga'
import type { Log } from '../log.ts'
import { formatErrors } from './graphql-errors.ts'
import type { HttpRequestInfo } from './request-info.ts'

export const GRAPHQL_BASE = '/api/graphql'

interface ServerContext {
  queryContext: QueryContext
  requestInfo: HttpRequestInfo
}

export type Engine = YogaServerInstance<ServerContext, object>

const limitsPlugin: Plugin = {
  onParse({ setParseFn }) {
    setParseFn((source: string | Source) => parseQuery(typeof source === 'string' ? source : source.body))
  },
  onExecute({ args }) {
    requireWithinQueryLimits(args)
  },
}

function createErrorsPlugin(log: Log): Plugin<object, ServerContext> {
  return {
    onResultProcess(event) {
      const { queryContext, requestInfo } = event.serverContext
      const { limitError } = queryContext
      const { data, errors: failures } = limitError
        ? { errors: [limitError] }
        : (event.result as ExecutionResult)
      if (!failures) return
      const { errors, status } = formatErrors(failures, queryContext.ctx, requestInfo, log)
      // GraphQL over HTTP gives a response with `data` a 2xx status. Clients discard the body of any other.
      const isSuccess = status === 200 || Object.values(data ?? {}).some((value) => value !== null)
      event.setResult(
        isSuccess
          ? { data, errors, extensions: { http: { status: 200 } } }
          : { errors, extensions: { http: { status } } },
      )
    },
  }
}

/** Yoga with nothing but queries: no pages, CORS, uploads or batches. */
export async function createEngine(log: Log): Promise<Engine> {
  // Loaded lazily, so that it does not slow down every CLI command.
  const { createYoga } = await import('graphql-yoga')
  return createYoga<ServerContext>({
    schema: createGraphqlSchema(appRouter),
    graphqlEndpoint: GRAPHQL_BASE,
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
    batching: false,
    logging: false,
    // The error cache would keep each rejected query as a key, however long it is.
    parserAndValidationCache: { errorCache: { get: () => undefined, set: () => undefined } },
    // The errors plugin does the masking.
    maskedErrors: false,
    plugins: [limitsPlugin, createErrorsPlugin(log)],
  })
}
