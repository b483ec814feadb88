import { getTRPCErrorFromUnknown } from '@trpc/server'
import { getHTTPStatusCodeFromError } from '@trpc/server/http'
import {
  truncateText,
  createId,
  errorCatalog,
  type LogEntry,
  maskBody,
  type ProcedureCall,
  toActor,
  toProblem,
} from '@waybill/api'
import { RestError } from '@waybill/trpc-rest'
import { pathOf } from '../http/handler.ts'
import type { HttpVisit } from '../http/visit.ts'

/** nginx's, for a caller who hung up before the answer. */
const HUNG_UP = 499

/** One for each call that the request made, or one for the request when it made none. */
export function entriesOf(visit: HttpVisit): LogEntry[] {
  const { req, res, door, claimedCaller, calls, failure } = visit
  const status = res.headersSent ? res.statusCode : HUNG_UP
  const durationMs = performance.now() - visit.started
  const common = {
    requestId: truncateText(visit.requestId, 200),
    callerId: claimedCaller?.id ?? null,
    caller: claimedCaller && toActor(claimedCaller),
    channel: claimedCaller?.channel ?? null,
    address: visit.address,
    door,
    method: req.method ?? '',
    path: truncateText(pathOf(req), 300),
    createdAt: visit.arrivedAt.toISOString(),
  }

  const entry = (call: Partial<ProcedureCall>, status: number, error: Failure | undefined): LogEntry => ({
    ...common,
    id: createId('log'),
    procedure: call.procedure ?? null,
    status,
    durationMs: Math.round((call.durationMs ?? 0) * 10) / 10,
    error: error ? { code: error.code, detail: truncateText(error.detail, 500) } : null,
    input: maskBody(call.input),
    // Reading the log must not copy it into itself.
    output: call.procedure?.startsWith('requestLogs.') ? null : maskBody(call.output),
  })

  if (door === 'rest' || calls.length === 0) {
    const error = failure === undefined ? byStatus(status) : describe(failure)
    return [entry({ procedure: visit.procedure, ...calls[0], durationMs }, status, error)]
  }
  return calls.map((call) => {
    const error = call.error && describe(call.error)
    return entry(call, error?.status ?? 200, error)
  })
}

interface Failure {
  status: number
  code: string
  detail: string
}

function describe(cause: unknown): Failure {
  const error = getTRPCErrorFromUnknown(cause)
  const status = error instanceof RestError ? error.status : getHTTPStatusCodeFromError(error)
  // Others' messages, such as a JSON parser's, may quote the body.
  const detail = error instanceof RestError ? error.message : (byStatus(status)?.detail ?? '')
  return toProblem(error, { language: 'en', requestId: '', instance: '', transportError: { status, detail } })
}

function byStatus(status: number): Failure | undefined {
  const error = [...errorCatalog.values()].find((each) => each.status === status)
  return error && { status, code: error.code, detail: error.meaning.en }
}
