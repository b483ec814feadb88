interface Term<Value> {
  value: Value
  /** In milliseconds since 1970. */
  until: number
}

/** Holds a value until it ends. Calls that need a new one at the same time share one fetch. */
export class Lease<Value> {
  #held: Term<Value> | undefined
  #coming: Promise<Term<Value>> | undefined

  /** A signal ends this caller's wait, and leaves the fetch to the others. */
  async get(fetch: () => Promise<Term<Value>>, signal: AbortSignal | undefined): Promise<Value> {
    if (this.#held && Date.now() < this.#held.until) return this.#held.value
    signal?.throwIfAborted()
    const coming = (this.#coming ??= fetch()
      .then((term) => (this.#held = term))
      .finally(() => (this.#coming = undefined)))
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason as Error)
      signal?.addEventListener('abort', abort)
      coming
        .then(({ value }) => resolve(value), reject)
        .finally(() => signal?.removeEventListener('abort', abort))
    })
  }

  /** Unless it has been replaced meanwhile. */
  drop(value: Value): void {
    if (this.#held?.value === value) this.#held = undefined
  }
}
