import { setTimeout as sleep } from 'node:timers/promises'
import { type LogEntry, storeLogEntries } from '@waybill/api'
import { type Database, isUnreachable } from '@waybill/db'
import type { Log } from '../log.ts'

const FLUSH_INTERVAL_MS = 200
const BATCH_SIZE = 1000
/** While the database is down, entries beyond this many are dropped, so that the log cannot exhaust memory. */
const MAX_QUEUED = 20_000
/** The 429s logged per caller between two writes, so that a flood of rejected requests cannot fill the disk. */
const MAX_RATE_LIMITED_ENTRIES = 20

/** Writes the request log a few times a second, so that no request waits for it. */
export class RequestLogWriter {
  readonly #database: Database
  readonly #log: Log
  readonly #stopping = new AbortController()
  readonly #running: Promise<void>
  readonly #queue: LogEntry[] = []
  readonly #rateLimitedCounts = new Map<string | null, number>()
  #dropped = 0

  constructor(database: Database, log: Log) {
    this.#database = database
    this.#log = log
    this.#running = this.#run()
  }

  add(entry: LogEntry): void {
    if (entry.status === 429) {
      const count = (this.#rateLimitedCounts.get(entry.callerId) ?? 0) + 1
      this.#rateLimitedCounts.set(entry.callerId, count)
      if (count > MAX_RATE_LIMITED_ENTRIES) return
    }
    if (this.#queue.length < MAX_QUEUED) this.#queue.push(entry)
    else this.#dropped += 1
  }

  /** Writes the queued entries. */
  close(): Promise<void> {
    this.#stopping.abort()
    return this.#running
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping
    while (!signal.aborted) {
      await sleep(FLUSH_INTERVAL_MS, undefined, { signal }).catch(() => {})
      this.#rateLimitedCounts.clear()
      await this.#flush()
    }
    await this.#flush()
  }

  async #flush(): Promise<void> {
    for (let left = this.#queue.length; left > 0; left -= BATCH_SIZE) {
      const entries = this.#queue.slice(0, BATCH_SIZE)
      try {
        await storeLogEntries(this.#database, entries)
      } catch (err) {
        if (isUnreachable(err)) return
        this.#log.error({ err }, 'The request log could not be written')
        this.#dropped += entries.length
      }
      this.#queue.splice(0, entries.length)
    }
    if (this.#dropped > 0) this.#log.warn({ entries: this.#dropped }, 'The request log lost entries')
    this.#dropped = 0
  }
}
