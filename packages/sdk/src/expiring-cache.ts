interface CacheEntry<Value> {
  value: Value
  /** In milliseconds since 1970. */
  expiresAt: number
}

/** Caches a value until it expires. Concurrent callers share one fetch. */
export class ExpiringCache<Value> {
  #entry: CacheEntry<Value> | undefined
  #pending: Promise<CacheEntry<Value>> | undefined

  /** Aborting the signal stops this caller's wait but not the shared fetch. */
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

  /** Discards the value, unless it has already been replaced. */
  invalidate(value: Value): void {
    if (this.#entry?.value === value) this.#entry = undefined
  }
}
