import { getTRPCErrorFromUnknown, TRPCError } from '@trpc/server'
import { getHTTPStatusCodeFromError } from '@trpc/server/http'
import { type Context, toProblem } from '@waybill/api'
import type { Problem } from '@waybill/api/schemas'
import { GraphQLError, Kind } from 'graphql'
import type { Log } from '../log.ts'
import type { HttpVisit } from './visit.ts'

/** From a root field, these concern the request and not the field: the caller has to sign in, or to wait. */
const OF_THE_REQUEST = [401, 429, 503]

/** A link without its scope fails once for every line of every order. */
const MOST_ERRORS = 1000

/** Each error with its problem, and the HTTP status: 200 as long as only fields have failed. */
export function presentFailures(
  failures: readonly unknown[],
  { language, requestId }: Context,
  visit: HttpVisit,
  log: Log,
): { errors: GraphQLError[]; status: number } {
  // A batch that fails does so at the path of each of its keys, and is logged once.
  const problems = new Map<unknown, Problem>()

  function problemOf(cause: unknown, path: GraphQLError['path']): Problem {
    const error = isOfQuery(cause, path)
      ? new TRPCError({ code: 'BAD_REQUEST', message: (cause as Error).message })
      : getTRPCErrorFromUnknown(cause)
    // The request log hears of a field's failure from its procedure.
    if (!path) visit.failure ??= error
    const transportError = { status: getHTTPStatusCodeFromError(error), detail: error.message }
    if (error.code === 'INTERNAL_SERVER_ERROR')
      log.error({ requestId, err: error.cause ?? error }, 'Request failed')
    return toProblem(error, { language, requestId, instance: '/api/graphql', transportError })
  }

  let status = 200
  const errors = failures.slice(0, MOST_ERRORS).map((failure) => {
    const { nodes, source, positions, path } =
      failure instanceof GraphQLError ? failure : ({} as Partial<GraphQLError>)
    const cause = causeOf(failure)
    const problem = problems.get(cause) ?? problemOf(cause, path)
    problems.set(cause, problem)
    if (!path || (path.length === 1 && OF_THE_REQUEST.includes(problem.status))) status = problem.status
    return new GraphQLError(problem.detail, {
      nodes,
      source,
      positions,
      path,
      extensions: { code: problem.code, problem },
    })
  })
  return { errors, status }
}

function causeOf(failure: unknown): unknown {
  return failure instanceof GraphQLError && failure.originalError ? causeOf(failure.originalError) : failure
}

/** At a path, GraphQL's own error is about a variable, or about a value of ours that does not fit the schema. */
function isOfQuery(cause: unknown, path: GraphQLError['path']): boolean {
  return cause instanceof GraphQLError && (!path || cause.nodes?.[0]?.kind === Kind.VARIABLE)
}
