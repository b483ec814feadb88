interface CacheEntry<Value> {
  value: Value
  /** In milliseconds since 1970. */
  expiresAt: number
}

/** Holds a value until it ends. Calls that need a new one at the same time share one fetch. */
export class ExpiringCache<Value> {
  #entry: CacheEntry<Value> | undefined
  #pending: Promise<CacheEntry<Value>> | undefined

  /** A signal ends this caller's wait, and leaves the fetch to the others. */
  async get(fetch: () => Promise<CacheEntry<Value>>, signal: AbortSignal | undefined): Promise<Value> {
    if (this.#entry && Date.now() < this.#entry.expiresAt) return this.#entry.value
    signal?.throwIfAborted()
    const pending = (this.#pending ??= fetch()
      .then((entry) => (this.#entry = entry))
      .finally(() => (this.#pending = undefined)))
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason as Error)
      signal?.addEventListener('abort', abort)
      pending
        .then(({ value }) => resolve(value), reject)
        .finally(() => signal?.removeEventListener('abort', abort))
    })
  }

  /** Unless it has been replaced meanwhile. */
  invalidate(value: Value): void {
    if (this.#entry?.value === value) this.#entry = undefined
  }
}
