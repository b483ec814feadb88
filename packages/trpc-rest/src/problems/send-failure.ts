import type { Exchange } from '../core/exchange.ts'
import { addApplicationHeaders, mergeHeaders, startHeaders } from '../core/headers.ts'
import type { Answer } from '../core/host.ts'
import { wantsEnvelope, wrapFailure } from '../envelope/envelope.ts'
import { toJson } from '../formats/json.ts'
import { describeFailure, internalFailure, reportFailure, type Failure } from './describe-failure.ts'
import { RestError } from './rest-error.ts'

const PROBLEM_TYPE = 'application/problem+json'

export function sendFailure(exchange: Exchange, cause: unknown): void {
  const failure = describeFailure(exchange, cause)
  reportFailure(exchange, failure.error, failure.problem.status)
  try {
    exchange.host.send(answerOf(exchange, failure))
  } catch (fault) {
    // A hook threw, or gave a header that cannot be sent. This answer calls on none of them.
    const { error, problem } = internalFailure(exchange, fault)
    reportFailure(exchange, error, problem.status)
    const headers = {
      'request-id': problem.requestId,
      'x-content-type-options': 'nosniff',
      'content-type': PROBLEM_TYPE,
    }
    exchange.host.send({ status: problem.status, headers, body: toJson(problem, false) })
  }
}

function answerOf(exchange: Exchange, { error, problem: { headers: mapped, ...problem } }: Failure): Answer {
  const amendment = exchange.settings.dialect.onFailure?.(exchange, error, problem)
  const status = amendment?.status ?? problem.status
  const substitute = amendment?.body ?? (wantsEnvelope(exchange) ? wrapFailure(problem) : undefined)

  const headers = startHeaders(exchange)
  headers['content-type'] = substitute === undefined ? PROBLEM_TYPE : 'application/json'
  // A 401 must have a challenge (RFC 9110 §15.5.2). The application's own replaces this one.
  if (status === 401) headers['www-authenticate'] = 'Bearer'
  addApplicationHeaders(exchange, headers)
  if (error instanceof RestError) mergeHeaders(headers, error.headers)
  mergeHeaders(headers, mapped)
  mergeHeaders(headers, amendment?.headers)
  return { status, headers, body: toJson(substitute ?? problem, exchange.pretty) }
}
