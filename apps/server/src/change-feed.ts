import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { CHANGE_CHANNEL, type ChangeFeed } from '@waybill/api'
import { acquireRunningLock, createLongLivedClient } from '@waybill/db/running'

const RECONNECT_MS = 1000
const MAX_BACKLOG = 50
/** The payload that stands for notifications that were missed. */
const UNKNOWN = ''

/** One LISTEN connection for the process, shared by all its subscribers. */
export function listenForChanges(databaseUrl: string): { feed: ChangeFeed; close: () => Promise<void> } {
  const events = new EventEmitter().setMaxListeners(0)
  const closing = new AbortController()
  const backlogs = new Set<string[]>()
  const recordChange = ({ payload = UNKNOWN }: { payload?: string | undefined } = {}): void => {
    for (const backlog of backlogs) {
      // A slow subscriber gets one notification for everything it missed, so nothing queues up.
      if (backlog.push(payload) > MAX_BACKLOG) backlog.splice(0, Infinity, UNKNOWN)
    }
    events.emit('wake')
  }

  async function listenUntilLost(): Promise<void> {
    const client = createLongLivedClient(databaseUrl, 'waybill-changes')
    try {
      await client
        .on('notification', recordChange)
        .on('error', () => {})
        .connect()
      await acquireRunningLock(client)
      await client.query(`LISTEN ${CHANGE_CHANNEL}`)
      // Something may have changed while there was no connection.
      recordChange()
      await once(client, 'end', { signal: closing.signal })
    } finally {
      await client.end()
    }
  }

  async function keepListening(): Promise<void> {
    while (!closing.signal.aborted) {
      // Requests already report a database outage; this loop only has to reconnect.
      await listenUntilLost().catch(() => {})
      await sleep(RECONNECT_MS, undefined, { signal: closing.signal }).catch(() => {})
    }
  }
  const listening = keepListening()

  return {
    async *feed(signal) {
      const backlog = [UNKNOWN]
      backlogs.add(backlog)
      try {
        while (!closing.signal.aborted && !signal?.aborted) {
          if (backlog.length > 0) yield backlog.splice(0)
          else await once(events, 'wake', { signal }).catch(() => {})
        }
      } finally {
        backlogs.delete(backlog)
      }
    },
    close() {
      closing.abort()
      events.emit('wake')
      return listening
    },
  }
}
