import { getEventListeners } from 'node:events'
import type { Socket } from 'node:net'

/** Signals made by `AbortSignal.any` cling to their source unseen, so even an untouched one is replaced in time. */
const MAX_USES = 1000

const poolsBySocket = new WeakMap<Socket, PooledSignal[]>()

/**
 * An abort signal, lent to one request of a connection at a time. tRPC reads `signal` on every call, so it cannot be
 * made lazily, and making one costs as much as serialising the answer. So a signal that nothing listens to when its
 * request ends serves the next request too.
 */
export class PooledSignal {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal
  readonly #pool: PooledSignal[]
  #state: 'free' | 'lent' | 'aborted' = 'free'
  #uses = 0

  private constructor(pool: PooledSignal[]) {
    this.#pool = pool
    pool.push(this)
  }

  /** The signal aborts if the connection closes before `release`. */
  static acquire(socket: Socket): PooledSignal {
    const pool = poolsBySocket.get(socket) ?? createPool(socket)
    const entry = pool.find((other) => other.#state === 'free') ?? new PooledSignal(pool)
    entry.#state = 'lent'
    if (socket.destroyed) entry.abort()
    return entry
  }

  abort(): void {
    if (this.#state !== 'lent') return
    this.#state = 'aborted'
    this.#controller.abort()
  }

  release(): void {
    if (this.#state !== 'lent') return
    this.#state = 'free'
    if (++this.#uses === MAX_USES || getEventListeners(this.signal, 'abort').length > 0) {
      this.#pool.splice(this.#pool.indexOf(this), 1)
    }
  }
}

function createPool(socket: Socket): PooledSignal[] {
  const pool: PooledSignal[] = []
  poolsBySocket.set(socket, pool)
  // A framework's injected request may have only the outline of a socket.
  socket.once?.('close', () => pool.forEach((entry) => entry.abort()))
  return pool
}
