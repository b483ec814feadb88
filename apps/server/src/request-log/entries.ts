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
import { getPath } from '../http/handler.ts'
import type { HttpRequestInfo } from '../transports/request-info.ts'

/** nginx's status for a client that disconnected before the response. */
const CLIENT_CLOSED_REQUEST = 499

/** One entry for each call that the request made, or a single entry if it made none. */
export function toLogEntries(requestInfo: HttpRequestInfo): LogEntry[] {
  const { req, res, transport, claimedCaller, calls } = requestInfo
  const status = res.headersSent ? res.statusCode : CLIENT_CLOSED_REQUEST
  const durationMs = performance.now() - requestInfo.started
  const common = {
    requestId: truncateText(requestInfo.requestId, 200),
    callerId: claimedCaller?.id ?? null,
    caller: claimedCaller && toActor(claimedCaller),
    channel: claimedCaller?.channel ?? null,
    address: requestInfo.address,
    // The released name of the field.
    door: transport,
    method: req.method ?? '',
    path: truncateText(getPath(req), 300),
    createdAt: requestInfo.arrivedAt.toISOString(),
  }

  const createEntry = (
    call: Partial<ProcedureCall>,
    status: number,
    error: LoggedError | undefined,
  ): LogEntry => ({
    ...common,
    id: createId('log'),
    procedure: call.procedure ?? null,
    status,
    durationMs: Math.round((call.durationMs ?? 0) * 10) / 10,
    error: error ? { code: error.code, detail: truncateText(error.detail, 500) } : null,
    input: maskBody(call.input),
    // Reading the log must not copy it into itself, and a carrier's events must not outlive their deletion.
    output: /^requestLogs\.|^shipments\.tracking$/.test(call.procedure ?? '') ? null : maskBody(call.output),
  })

  if (transport === 'rest' || calls.length === 0) {
    const error =
      requestInfo.error === undefined ? findErrorByStatus(status) : describeError(requestInfo.error)
    return [createEntry({ procedure: requestInfo.procedure, ...calls[0], durationMs }, status, error)]
  }
  return calls.map((call) => {
    const error = call.error && describeError(call.error)
    return createEntry(call, error?.status ?? 200, error)
  })
}

interface LoggedError {
  status: number
  code: string
  detail: string
}

function describeError(cause: unknown): LoggedError {
  const error = getTRPCErrorFromUnknown(cause)
  const status = error instanceof RestError ? error.status : getHTTPStatusCodeFromError(error)
  // Messages from other libraries, such as a JSON parser, may quote the body.
  const detail = error instanceof RestError ? error.message : (findErrorByStatus(status)?.detail ?? '')
  return toProblem(error, { language: 'en', requestId: '', instance: '', transportError: { status, detail } })
}

function findErrorByStatus(status: number): LoggedError | undefined {
  const error = [...errorCatalog.values()].find((each) => each.status === status)
  return error && { status, code: error.code, detail: error.meaning.en }
}
