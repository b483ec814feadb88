import { getTRPCErrorFromUnknown, TRPCError } from '@trpc/server'
import { getHTTPStatusCodeFromError } from '@trpc/server/http'
import { type Context, toProblem } from '@waybill/api'
import type { Problem } from '@waybill/api/schemas'
import { GraphQLError, Kind } from 'graphql'
import type { Log } from '../log.ts'
import type { HttpRequestInfo } from './request-info.ts'

/** On a root field of a query with no results, these apply to the whole request: the caller has to sign in or wait. */
const REQUEST_LEVEL_STATUSES = [401, 429, 503]

/** A relation that the caller lacks the scope for fails once for every line of every order. */
const MAX_ERRORS = 1000

/** Attaches problem details to each error. `status` is for a response that has no data. */
export function formatErrors(
  failures: readonly unknown[],
  { language, requestId }: Context,
  requestInfo: HttpRequestInfo,
  log: Log,
): { errors: GraphQLError[]; status: number } {
  // A failed batch load produces an error at the path of each key, but is logged once.
  const problems = new Map<unknown, Problem>()

  function createProblem(cause: unknown, path: GraphQLError['path']): Problem {
    const error = isQueryError(cause, path)
      ? new TRPCError({ code: 'BAD_REQUEST', message: (cause as Error).message })
      : getTRPCErrorFromUnknown(cause)
    // A field's error reaches the request log through its procedure.
    if (!path) requestInfo.error ??= error
    const transportError = { status: getHTTPStatusCodeFromError(error), detail: error.message }
    if (error.code === 'INTERNAL_SERVER_ERROR')
      log.error({ requestId, err: error.cause ?? error }, 'Request failed')
    return toProblem(error, { language, requestId, instance: '/api/graphql', transportError })
  }

  let status = 200
  const errors = failures.slice(0, MAX_ERRORS).map((failure) => {
    const { nodes, source, positions, path } =
      failure instanceof GraphQLError ? failure : ({} as Partial<GraphQLError>)
    const cause = getRootCause(failure)
    const problem = problems.get(cause) ?? createProblem(cause, path)
    problems.set(cause, problem)
    if (!path || (path.length === 1 && REQUEST_LEVEL_STATUSES.includes(problem.status)))
      status = problem.status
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

function getRootCause(failure: unknown): unknown {
  return failure instanceof GraphQLError && failure.originalError
    ? getRootCause(failure.originalError)
    : failure
}

/**
 * A GraphQL error with a path is either about a variable (the caller's fault) or about a result that does not fit the
 * schema (ours).
 */
function isQueryError(cause: unknown, path: GraphQLError['path']): boolean {
  return cause instanceof GraphQLError && (!path || cause.nodes?.[0]?.kind === Kind.VARIABLE)
}
