import { setTimeout as sleep } from 'node:timers/promises'
import { type LogEntry, storeLogEntries } from '@waybill/api'
import { type Database, isUnreachable } from '@waybill/db'
import type { Log } from '../log.ts'

const EVERY_MS = 200
const AT_ONCE = 1000
/** While the database is away, entries past this many are dropped, so that the log never takes the process down. */
const MOST_WAITING = 20_000
/** Of one caller's 429s, between two writes. A flood that is being refused must not be able to fill the disk. */
const MOST_LIMITED = 20

/** Writes the request log a few times a second, so that no request waits for it. */
export class LogWriter {
  readonly #database: Database
  readonly #log: Log
  readonly #stopping = new AbortController()
  readonly #running: Promise<void>
  readonly #waiting: LogEntry[] = []
  readonly #limited = new Map<string | null, number>()
  #dropped = 0

  constructor(database: Database, log: Log) {
    this.#database = database
    this.#log = log
    this.#running = this.#run()
  }

  add(entry: LogEntry): void {
    if (entry.status === 429) {
      const count = (this.#limited.get(entry.callerId) ?? 0) + 1
      this.#limited.set(entry.callerId, count)
      if (count > MOST_LIMITED) return
    }
    if (this.#waiting.length < MOST_WAITING) this.#waiting.push(entry)
    else this.#dropped += 1
  }

  /** Writes what is waiting. */
  close(): Promise<void> {
    this.#stopping.abort()
    return this.#running
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping
    while (!signal.aborted) {
      await sleep(EVERY_MS, undefined, { signal }).catch(() => {})
      this.#limited.clear()
      await this.#write()
    }
    await this.#write()
  }

  async #write(): Promise<void> {
    for (let left = this.#waiting.length; left > 0; left -= AT_ONCE) {
      const entries = this.#waiting.slice(0, AT_ONCE)
      try {
        await storeLogEntries(this.#database, entries)
      } catch (err) {
        if (isUnreachable(err)) return
        this.#log.error({ err }, 'The request log could not be written')
        this.#dropped += entries.length
      }
      this.#waiting.splice(0, entries.length)
    }
    if (this.#dropped > 0) this.#log.warn({ entries: this.#dropped }, 'The request log lost entries')
    this.#dropped = 0
  }
}
