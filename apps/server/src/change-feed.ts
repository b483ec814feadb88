import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { CHANGE_CHANNEL, type ChangeFeed } from '@waybill/api'
import { acquireRunningLock, createLongLivedClient } from '@waybill/db/running'

const RECONNECT_MS = 1000

/** One LISTEN connection for the process, shared by all its subscribers. */
export function listenForChanges(databaseUrl: string): { feed: ChangeFeed; close: () => Promise<void> } {
  const events = new EventEmitter().setMaxListeners(0)
  const closing = new AbortController()
  let changes = 0
  const recordChange = (): void => {
    changes += 1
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
      // A slow subscriber gets one notification for everything it missed, so nothing queues up.
      for (let seen = -1; !closing.signal.aborted && !signal?.aborted;) {
        if (seen === changes) {
          await once(events, 'wake', { signal }).catch(() => {})
        } else {
          seen = changes
          yield new Date()
        }
      }
    },
    close() {
      closing.abort()
      events.emit('wake')
      return listening
    },
  }
}
