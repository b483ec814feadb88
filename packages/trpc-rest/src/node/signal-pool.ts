import { getEventListeners } from 'node:events'
import type { Socket } from 'node:net'

/** `AbortSignal.any` attaches to its source without a visible listener, so every signal is eventually replaced. */
const MAX_USES = 1000

const poolsBySocket = new WeakMap<Socket, PooledSignal[]>()

/**
 * An abort signal that is reused across the requests of one connection. tRPC reads `signal` on every call, so it cannot
 * be created lazily, and creating one costs as much as serializing the response. A signal is reused only if it has no
 * listeners when its request ends.
 */
export class PooledSignal {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal
  readonly #pool: PooledSignal[]
  #state: 'free' | 'in-use' | 'aborted' = 'free'
  #uses = 0

  private constructor(pool: PooledSignal[]) {
    this.#pool = pool
    pool.push(this)
  }

  /** The signal aborts if the connection closes before `release`. */
  static acquire(socket: Socket): PooledSignal {
    const pool = poolsBySocket.get(socket) ?? createPool(socket)
    const entry = pool.find((other) => other.#state === 'free') ?? new PooledSignal(pool)
    entry.#state = 'in-use'
    if (socket.destroyed) entry.abort()
    return entry
  }

  abort(): void {
    if (this.#state !== 'in-use') return
    this.#state = 'aborted'
    this.#controller.abort()
  }

  release(): void {
    if (this.#state !== 'in-use') return
    this.#state = 'free'
    if (++this.#uses === MAX_USES || getEventListeners(this.signal, 'abort').length > 0) {
      this.#pool.splice(this.#pool.indexOf(this), 1)
    }
  }
}

function createPool(socket: Socket): PooledSignal[] {
  const pool: PooledSignal[] = []
  poolsBySocket.set(socket, pool)
  // A request injected by a framework may have only a partial mock of a socket.
  socket.once?.('close', () => pool.forEach((entry) => entry.abort()))
  return pool
}
