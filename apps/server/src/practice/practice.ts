import { type Context, guardSandboxCall, toSandboxCaller } from '@waybill/api'
import { connect } from '@waybill/db'
import { listenForChanges } from '../http/change-feed.ts'
import type { Installation } from '../installation.ts'
import type { Log } from '../log.ts'
import { copyAddressOf } from './address.ts'
import { isReady, makeCopy } from './make.ts'

export const PRACTICE_HEADER = 'waybill-practice'

const POOL_SIZE = 4
const LIMIT_MS = 30_000

export interface Practice {
  /** Points the context of a known caller at the practice copy. */
  enter: (ctx: Context) => Promise<void>
  /** Ends its subscriptions, which would otherwise keep the listener from closing. */
  endStreams: () => Promise<void>
  close: () => Promise<void>
}

/** Nothing connects, and no database is made, until somebody enters. */
export function openPractice({ databaseUrl }: Installation, log: Log): Practice {
  const address = copyAddressOf(databaseUrl)
  const database = connect(address.url, { poolSize: POOL_SIZE, limitMs: LIMIT_MS })
  let changes: ReturnType<typeof listenForChanges> | undefined
  let making: Promise<void> | undefined

  async function make(): Promise<void> {
    await makeCopy(databaseUrl, address, database)
    changes ??= listenForChanges(address.url)
    log.info({ database: address.name }, 'The practice copy is ready')
  }

  async function enter(ctx: Context): Promise<void> {
    ctx.caller = toSandboxCaller(ctx.caller)
    // Before anything can fail, so that no failure leaves this context on the real database.
    Object.assign(ctx, { database, changes: undefined, isSandbox: true, beforeCall: guardSandboxCall })
    // A process's first entry always looks further, since the copy may be from an older release.
    if (!changes || !(await isReady(database))) await (making ??= make().finally(() => (making = undefined)))
    ctx.changes = changes?.feed
  }

  const endStreams = async (): Promise<void> => changes?.close()

  async function close(): Promise<void> {
    await making?.catch(() => {})
    await endStreams()
    await database.$disconnect()
  }

  return { enter, endStreams, close }
}
