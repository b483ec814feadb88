import type { Log } from '../log.ts'

const SUMMARY_DELAY_MS = 5000

/** Sums up the requests that found no free slot. A line or a request log entry for each would add to the load. */
export class OverloadLog {
  readonly #log: Log
  readonly #counts = new Map<string, number>()
  #timer: NodeJS.Timeout | undefined

  constructor(log: Log) {
    this.#log = log
  }

  count(transport: string): void {
    this.#counts.set(transport, (this.#counts.get(transport) ?? 0) + 1)
    this.#timer ??= setTimeout(() => this.flush(), SUMMARY_DELAY_MS).unref()
  }

  flush(): void {
    if (!this.#timer) return
    clearTimeout(this.#timer)
    this.#timer = undefined
    const rejected = [...this.#counts.values()].reduce((sum, count) => sum + count)
    const byTransport = Object.fromEntries(this.#counts)
    this.#counts.clear()
    this.#log.warn({ rejected, byTransport }, 'Requests were rejected, because too many were running')
  }
}
