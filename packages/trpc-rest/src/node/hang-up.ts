import { getEventListeners } from 'node:events'
import type { Socket } from 'node:net'

/** Signals made by `AbortSignal.any` cling to their source unseen, so even an untouched one is replaced in time. */
const MAX_USES = 1000

const leasesBySocket = new WeakMap<Socket, Lease[]>()

/**
 * An abort signal, lent to one request of a connection at a time. tRPC reads `signal` on every call, so it cannot be
 * made lazily, and making one costs as much as serialising the answer. So a signal that nothing listens to when its
 * request ends serves the next request too.
 */
export class Lease {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal
  readonly #siblings: Lease[]
  #state: 'free' | 'lent' | 'aborted' = 'free'
  #uses = 0

  private constructor(siblings: Lease[]) {
    this.#siblings = siblings
    siblings.push(this)
  }

  /** The signal aborts if the connection closes before `release`. */
  static take(socket: Socket): Lease {
    const leases = leasesBySocket.get(socket) ?? watch(socket)
    const lease = leases.find((other) => other.#state === 'free') ?? new Lease(leases)
    lease.#state = 'lent'
    if (socket.destroyed) lease.abort()
    return lease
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
      this.#siblings.splice(this.#siblings.indexOf(this), 1)
    }
  }
}

function watch(socket: Socket): Lease[] {
  const leases: Lease[] = []
  leasesBySocket.set(socket, leases)
  // A framework's injected request may have only the outline of a socket.
  socket.once?.('close', () => leases.forEach((lease) => lease.abort()))
  return leases
}
