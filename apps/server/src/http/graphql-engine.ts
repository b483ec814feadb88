import {
  appRouter,
  createGraphqlSchema,
  parseQuery,
  type QueryContext,
  requireAffordable,
} from '@waybill/api'
import type { ExecutionResult, Source } from 'graphql'
import type { Plugin, YogaServerInstance } from 'graphql-yoga'
import type { Log } from '../log.ts'
import { presentFailures } from './graphql-failures.ts'
import type { HttpVisit } from './visit.ts'

export const GRAPHQL_BASE = '/api/graphql'

interface Request {
  queryContext: QueryContext
  visit: HttpVisit
}

export type Engine = YogaServerInstance<Request, object>

const limits: Plugin = {
  onParse({ setParseFn }) {
    setParseFn((source: string | Source) => parseQuery(typeof source === 'string' ? source : source.body))
  },
  onExecute({ args }) {
    requireAffordable(args)
  },
}

function problems(log: Log): Plugin<object, Request> {
  return {
    onResultProcess(event) {
      const { queryContext, visit } = event.serverContext
      const { overrun } = queryContext
      const { data, errors: failures } = overrun ? { errors: [overrun] } : (event.result as ExecutionResult)
      if (!failures) return
      const { errors, status } = presentFailures(failures, queryContext.ctx, visit, log)
      event.setResult({ data, errors, extensions: { http: { status } } } as ExecutionResult)
    },
  }
}

/** Yoga with nothing but queries: no pages, CORS, uploads or batches. */
export async function createEngine(log: Log): Promise<Engine> {
  // Loaded when needed, or every command of the CLI would wait for it.
  const { createYoga } = await import('graphql-yoga')
  return createYoga<Request>({
    schema: createGraphqlSchema(appRouter),
    graphqlEndpoint: GRAPHQL_BASE,
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
    batching: false,
    logging: false,
    // A refused query would be kept as the key of its error, however long it is.
    parserAndValidationCache: { errorCache: { get: () => undefined, set: () => undefined } },
    // `problems` does the masking.
    maskedErrors: false,
    plugins: [limits, problems(log)],
  })
}
