import { isTrackedEnvelope } from '@trpc/server'
import { isObservable, observableToAsyncIterable, type Observable } from '@trpc/server/observable'
import { describeFailure, reportFailure } from '../failures/describe-failure.ts'
import { selectFields } from '../fields/fields.ts'
import { toJson } from '../formats/json.ts'
import type { ResponseHeaders } from '../http/headers.ts'
import type { HostResponse } from '../http/host.ts'
import type { RequestState } from '../request/request-state.ts'
import { Heartbeat } from './heartbeat.ts'

export type EventSource = AsyncIterable<unknown> | Observable<unknown, unknown>

export function isEventSource(output: unknown): output is EventSource {
  if (typeof output !== 'object' || output === null) return false
  return Symbol.asyncIterator in output || (isObservable(output) && typeof output.subscribe === 'function')
}

/**
 * Streams server-sent events (HTML Standard §9.2). Each value is a message with JSON data, and `tracked()` sets its ID.
 * The last event is `end`, or `problem` with a problem document. Browsers reserve the name `error`.
 */
export function buildEventStreamResponse(
  state: RequestState,
  headers: ResponseHeaders,
  source: EventSource,
): HostResponse {
  headers['content-type'] = 'text/event-stream'
  headers['cache-control'] = 'no-cache, no-transform'
  // Without this, nginx buffers the events.
  headers['x-accel-buffering'] = 'no'
  return { status: 200, headers, body: streamEvents(state, source) }
}

async function* streamEvents(state: RequestState, source: EventSource): AsyncGenerator<string, void, void> {
  const { signal } = state.host
  const { heartbeat: heartbeatSeconds = 15 } = state.settings.options
  const values = Symbol.asyncIterator in source ? source : observableToAsyncIterable(source, signal)
  const heartbeat = new Heartbeat(values[Symbol.asyncIterator](), heartbeatSeconds * 1000, signal)
  try {
    yield ': open\n\n'
    for (let result = await heartbeat.next(); !signal.aborted; result = await heartbeat.next()) {
      if (result?.done) return yield 'event: end\ndata: null\n\n'
      yield result ? formatEvent(state, result.value) : ': idle\n\n'
    }
  } catch (cause) {
    if (signal.aborted) return
    const { error, problem } = describeFailure(state, cause)
    reportFailure(state, error, problem.status)
    yield `event: problem\ndata: ${toJson({ ...problem, headers: undefined }, false)}\n\n`
  } finally {
    heartbeat.stop()
  }
}

function formatEvent({ fields }: RequestState, event: unknown): string {
  const [id, value] = isTrackedEnvelope(event) ? event : [undefined, event]
  const data = `data: ${toJson(fields ? selectFields(value, fields, false) : value, false)}\n\n`
  if (id === undefined) return data
  if (/[\0\r\n]/.test(id)) throw new Error('An event ID cannot hold a line break or a NUL.')
  return `id: ${id}\n${data}`
}
