import { authenticate } from '@waybill/api'
import type { TransportDependencies } from '../transports/context.ts'
import type { HttpRequestInfo } from '../transports/request-info.ts'
import { toLogEntries } from './entries.ts'
import type { RequestLogWriter } from './writer.ts'

/** Called after the response has been sent. */
export async function recordRequest(
  deps: TransportDependencies,
  writer: RequestLogWriter,
  requestInfo: HttpRequestInfo,
): Promise<void> {
  // An unmatched request has not been authenticated yet, but a partner still needs to find a mistyped path in the log.
  if (!requestInfo.hasContext) {
    const { authorization } = requestInfo
    requestInfo.claimedCaller = (await authenticate(deps, deps.signIn, { authorization }))?.caller ?? null
    if (!requestInfo.claimedCaller) return
  }
  for (const entry of toLogEntries(requestInfo)) writer.add(entry)
}
