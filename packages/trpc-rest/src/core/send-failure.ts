import { wantsEnvelope, wrapFailure } from '../envelope/envelope.ts'
import {
  createInternalFailure,
  describeFailure,
  reportFailure,
  type Failure,
} from '../failures/describe-failure.ts'
import { toJson } from '../formats/json.ts'
import { mergeHeaders } from '../http/headers.ts'
import type { HostResponse } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'
import type { RequestState } from '../request/request-state.ts'
import { addApplicationHeaders, createBaseHeaders } from './headers.ts'

const PROBLEM_TYPE = 'application/problem+json'

export function sendFailure(state: RequestState, cause: unknown): void {
  const failure = describeFailure(state, cause)
  reportFailure(state, failure.error, failure.problem.status)
  try {
    state.host.send(buildErrorResponse(state, failure))
  } catch (sendError) {
    // A hook threw or returned an invalid header. This fallback response uses no hooks.
    const { error, problem } = createInternalFailure(state, sendError)
    reportFailure(state, error, problem.status)
    const headers = {
      'request-id': problem.requestId,
      'x-content-type-options': 'nosniff',
      'content-type': PROBLEM_TYPE,
    }
    state.host.send({ status: problem.status, headers, body: toJson(problem, false) })
  }
}

function buildErrorResponse(
  state: RequestState,
  { error, problem: { headers: mapped, ...problem } }: Failure,
): HostResponse {
  const overrides = state.settings.compat.onFailure?.(state, error, problem)
  const status = overrides?.status ?? problem.status
  const customBody = overrides?.body ?? (wantsEnvelope(state) ? wrapFailure(problem) : undefined)

  const headers = createBaseHeaders(state)
  headers['content-type'] = customBody === undefined ? PROBLEM_TYPE : 'application/json'
  // A 401 must have a challenge (RFC 9110 §15.5.2). The application's own replaces this one.
  if (status === 401) headers['www-authenticate'] = 'Bearer'
  addApplicationHeaders(state, headers)
  if (error instanceof RestError) mergeHeaders(headers, error.headers)
  mergeHeaders(headers, mapped)
  mergeHeaders(headers, overrides?.headers)
  return { status, headers, body: toJson(customBody ?? problem, state.pretty) }
}
