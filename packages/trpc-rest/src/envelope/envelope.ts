import { parseBoolean } from '../input/scalars.ts'
import type { ListOutput } from '../meta.ts'
import { toFieldName } from '../problems/pointer.ts'
import type { Problem } from '../problems/problem.ts'
import type { RequestInfo } from '../request-info.ts'
import type { RequestState } from '../request/request-state.ts'
import type { Route } from '../routes/route.ts'

export interface Envelope {
  /** 0 for success. For a failure, the problem's `codeNumber`, or else its status. */
  code: number
  message: string
  data: unknown
  errors?: { field: string; message: string }[]
  /** In milliseconds since 1970. */
  timestamp: number
  traceId: string
}

export function wrapSuccess(output: unknown, isList: boolean, { requestId }: RequestInfo): Envelope {
  const data = isList ? toEnvelopeList(output as ListOutput) : output
  return { code: 0, message: 'success', data, timestamp: Date.now(), traceId: requestId }
}

function toEnvelopeList({ data, page }: ListOutput): unknown {
  const { number = null, size, total = null, totalPages = null, nextCursor } = page
  return {
    list: data,
    pagination: { page: number, size, total, totalPages, ...(number === null && { nextCursor }) },
  }
}

export function wrapFailure({ codeNumber, status, detail, errors = [], requestId }: Problem): Envelope {
  return {
    code: typeof codeNumber === 'number' ? codeNumber : status,
    message: detail,
    data: null,
    errors: errors.map((entry) => ({ field: toFieldName(entry), message: entry.detail })),
    timestamp: Date.now(),
    traceId: requestId,
  }
}

/** Decides for an error response, which may be needed before the query is parsed or the context is created. */
export function wantsEnvelope({
  enveloped,
  settings,
  endpoint,
  info,
  hasContext,
  ctx,
}: RequestState): boolean {
  if (enveloped !== undefined || !settings.envelope) return enveloped ?? false
  const isReserved = endpoint?.reservedParameters.includes('envelope') ?? true
  const requested = isReserved ? new URLSearchParams(info.query).get('envelope') : null
  if (requested !== null) return requested === '' || (parseBoolean(requested) ?? false)
  return hasContext && (settings.envelope.when?.(ctx) ?? false)
}

/** The envelope's pagination includes totals, which a list computes only when it is paginated by page number. */
export function defaultToFirstPage(state: RequestState, route: Route): void {
  const name = state.settings.envelope?.pageParameter
  if (name === undefined || !route.meta.list || route.otherFields !== 'query' || !route.inputFields.has(name))
    return
  const query = (state.query ??= {})
  if (!query[name] && !query.cursor) query[name] = '1'
}
