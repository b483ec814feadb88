import { type Context, guardSandboxCall, toSandboxCaller } from '@waybill/api'
import { connect } from '@waybill/db'
import { listenForChanges } from '../change-feed.ts'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { getSandboxAddress } from './address.ts'
import { isReady, provisionSandbox } from './provision.ts'

/** The released name of the header that selects the sandbox. */
export const SANDBOX_HEADER = 'waybill-practice'

const POOL_SIZE = 4
const TIMEOUT_MS = 30_000

export interface Sandbox {
  /** Switches an authenticated caller's context to the sandbox database. */
  enter: (ctx: Context) => Promise<void>
  /** Ends its subscriptions, which would otherwise keep the listener from closing. */
  endStreams: () => Promise<void>
  close: () => Promise<void>
}

/** Opens no connection and creates no database until the first sandbox request. */
export function openSandbox({ databaseUrl }: Installation, log: Log): Sandbox {
  const address = getSandboxAddress(databaseUrl)
  const database = connect(address.url, { poolSize: POOL_SIZE, limitMs: TIMEOUT_MS })
  let changes: ReturnType<typeof listenForChanges> | undefined
  let provisioning: Promise<void> | undefined

  async function provision(): Promise<void> {
    await provisionSandbox(databaseUrl, address, database)
    changes ??= listenForChanges(address.url)
    log.info({ database: address.name }, 'The sandbox is ready')
  }

  async function enter(ctx: Context): Promise<void> {
    ctx.caller = toSandboxCaller(ctx.caller)
    // Done before anything can throw, so that an error never leaves this context on the main database.
    Object.assign(ctx, { database, changes: undefined, isSandbox: true, beforeCall: guardSandboxCall })
    // A process always provisions on its first sandbox request, since the sandbox may be from an older release.
    if (!changes || !(await isReady(database)))
      await (provisioning ??= provision().finally(() => (provisioning = undefined)))
    ctx.changes = changes?.feed
  }

  const endStreams = async (): Promise<void> => changes?.close()

  async function close(): Promise<void> {
    await provisioning?.catch(() => {})
    await endStreams()
    await database.$disconnect()
  }

  return { enter, endStreams, close }
}
