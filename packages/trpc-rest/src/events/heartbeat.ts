/** Waits for an iterator's next value or the heartbeat interval. `Promise.race` would leak memory on an idle source. */
export class Heartbeat {
  readonly #source: AsyncIterator<unknown>
  readonly #interval: number
  readonly #signal: AbortSignal
  #pending: Promise<IteratorResult<unknown>> | undefined
  #settled = false
  #wake = (): void => {}
  readonly #onAbort = (): void => this.#wake()

  constructor(source: AsyncIterator<unknown>, interval: number, signal: AbortSignal) {
    this.#source = source
    this.#interval = interval
    this.#signal = signal
    signal.addEventListener('abort', this.#onAbort)
  }

  /** Returns `undefined` when the interval has elapsed or the client has disconnected. */
  async next(): Promise<IteratorResult<unknown> | undefined> {
    if (this.#signal.aborted) return undefined
    if (!this.#pending) {
      const settle = (): void => {
        this.#settled = true
        this.#wake()
      }
      this.#settled = false
      this.#pending = this.#source.next()
      this.#pending.then(settle, settle)
    }
    if (!this.#settled) await this.#sleep()
    if (!this.#settled) return undefined
    const result = this.#pending
    this.#pending = undefined
    return result
  }

  /** Not awaited: a generator that ignores its signal finishes only at its next `yield`. */
  stop(): void {
    this.#signal.removeEventListener('abort', this.#onAbort)
    this.#source.return?.().catch(() => undefined)
  }

  #sleep(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.#interval)
      this.#wake = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }
}
