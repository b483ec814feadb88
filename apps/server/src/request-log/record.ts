import { authenticate } from '@waybill/api'
import type { Services } from '../http/context.ts'
import type { HttpVisit } from '../http/visit.ts'
import { entriesOf } from './entries.ts'
import type { LogWriter } from './writer.ts'

/** Called once the answer has gone. */
export async function recordVisit(services: Services, writer: LogWriter, visit: HttpVisit): Promise<void> {
  // It matched no route, so nobody has asked who is calling. A partner needs to find its mistyped path all the same.
  if (!visit.hasContext) {
    const { authorization } = visit
    visit.claimedCaller = (await authenticate(services, services.signIn, { authorization }))?.caller ?? null
    if (!visit.claimedCaller) return
  }
  for (const entry of entriesOf(visit)) writer.add(entry)
}
