import net from 'node:net'

/** Sends all that is written in one tick as one packet, so pipelined statements cost one system call. */
export class BatchingSocket extends net.Socket {
  #isBatching = false

  override write(...args: [chunk: string | Uint8Array, ...rest: never[]]): boolean {
    if (!this.#isBatching) {
      this.#isBatching = true
      this.cork()
      process.nextTick(() => {
        this.#isBatching = false
        this.uncork()
      })
    }
    return super.write(...(args as [string]))
  }
}
