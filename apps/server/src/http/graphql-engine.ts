import { graphqlSchema, parseQuery, type Reading, requireAffordable } from '@waybill/api'
import type { ExecutionArgs, ExecutionResult, Source } from 'graphql'
import { createYoga, type Plugin, type YogaServerInstance } from 'graphql-yoga'
import type { Log } from '../log.ts'
import { presentFailures } from './graphql-failures.ts'

export const GRAPHQL_BASE = '/api/graphql'

interface Request {
  reading: Reading
}

const limits: Plugin = {
  onParse({ setParseFn }) {
    setParseFn((source: string | Source) => parseQuery(typeof source === 'string' ? source : source.body))
  },
  onExecute({ args }) {
    requireAffordable(args as ExecutionArgs)
  },
}

function problems(log: Log): Plugin<object, Request> {
  return {
    onResultProcess({ result, setResult, serverContext: { reading } }) {
      const { overrun } = reading
      const { data, errors: failures } = overrun ? { errors: [overrun] } : (result as ExecutionResult)
      if (!failures) return
      const { errors, status } = presentFailures(failures, reading.ctx, log)
      setResult({ data, errors, extensions: { http: { status } } } as ExecutionResult)
    },
  }
}

/** Yoga with nothing but queries: no pages, CORS, uploads or batches. */
export function createEngine(log: Log): YogaServerInstance<Request, object> {
  return createYoga<Request>({
    schema: graphqlSchema(),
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
