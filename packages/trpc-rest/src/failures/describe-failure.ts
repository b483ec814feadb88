import { getTRPCErrorFromUnknown, type TRPCError } from '@trpc/server'
import { isIfMatchVersionInvalid } from '../conditional/if-match.ts'
import { createPreconditionFailedError } from '../conditional/preconditions.ts'
import type { MappedProblem } from '../options.ts'
import { PROBLEM_CODE_BY_TRPC_CODE, PROBLEM_STATUS, type ProblemCode } from '../problem-codes.ts'
import { describeIssues, getIssues } from '../problems/issues.ts'
import type { FieldProblem, Problem } from '../problems/problem.ts'
import { RestError } from '../problems/rest-error.ts'
import type { RequestState } from '../request/request-state.ts'
import { locate } from './locate.ts'

export interface Failure {
  error: TRPCError
  problem: MappedProblem
}

/** Turns anything thrown into a problem, through the application's `mapError`. Never throws. */
export function describeFailure(state: RequestState, cause: unknown): Failure {
  const { info, ctx } = state
  const { mapError } = state.settings.options
  const thrown = getTRPCErrorFromUnknown(cause)
  const error = isIfMatchVersionInvalid(state, thrown) ? createPreconditionFailedError() : thrown
  try {
    const problem = toProblem(state, error)
    return {
      error,
      problem: mapError?.(error, { problem, info, ctx, locate: (path) => locate(state, path) }) ?? problem,
    }
  } catch (hookError) {
    return createInternalFailure(state, hookError)
  }
}

/** Used when one of the application's hooks throws. */
export function createInternalFailure(state: RequestState, cause: unknown): Failure {
  const error = new RestError('INTERNAL', { detail: (messages) => messages.internal, cause })
  return { error, problem: toProblem(state, error) }
}

export function reportFailure({ settings, info, ctx }: RequestState, error: TRPCError, status: number): void {
  try {
    settings.options.onError?.({ error, info, status, ctx })
  } catch {
    // There is nowhere left to report it, and the client must still get a response.
  }
}

function toProblem(state: RequestState, error: TRPCError): Problem {
  const { messages, info, input } = state
  const problem = (code: ProblemCode, detail: string | undefined, errors: FieldProblem[] = []): Problem => ({
    type: `urn:trpc-rest:problem:${code}`,
    title: messages.titles[code],
    status: PROBLEM_STATUS[code],
    detail: detail ?? messages.titles[code],
    instance: info.path,
    code,
    requestId: info.requestId,
    ...(errors.length > 0 && { errors }),
  })

  if (error instanceof RestError) {
    const errors = error.parameters.map(({ parameter, detail }) => ({ parameter, detail: detail(messages) }))
    return problem(error.problemCode, error.describe(messages), errors)
  }

  const issues = error.code === 'BAD_REQUEST' ? getIssues(error.cause) : undefined
  if (issues) {
    const errors = describeIssues(issues, { input, messages, locate: (path) => locate(state, path) })
    return problem('VALIDATION_FAILED', messages.invalidFields(errors.length), errors)
  }

  const code = (PROBLEM_CODE_BY_TRPC_CODE[error.code] as ProblemCode | undefined) ?? 'INTERNAL'
  if (code === 'INTERNAL') return problem(code, messages.internal)
  // tRPC falls back on the message of the cause, which was not written for callers, and then on the code.
  const isFallbackMessage = error.message === error.code || error.message === error.cause?.message
  const isPrivate = PROBLEM_STATUS[code] >= 500 || code === 'BAD_REQUEST' || error.message === error.code
  return problem(code, isFallbackMessage && isPrivate ? undefined : error.message)
}
