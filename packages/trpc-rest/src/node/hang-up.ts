import { getEventListeners } from 'node:events'
import type { Socket } from 'node:net'

/** Signals made by `AbortSignal.any` cling to their source unseen, so even an untouched one is replaced in time. */
const MAX_REUSES = 1000

const watches = new WeakMap<Socket, HangUpWatch>()

/**
 * Lends abort signals to the requests of one connection. tRPC reads `signal` on every call, so it cannot be made
 * lazily, and making one costs more than routing and serialising together. So a signal that nothing listens to
 * when its request ends serves the next request too.
 */
export class HangUpWatch {
  readonly #socket: Socket
  readonly #lent: AbortController[] = []
  #spare: AbortController | undefined
  #reuses = 0

  static of(socket: Socket): HangUpWatch {
    let watch = watches.get(socket)
    if (!watch) watches.set(socket, (watch = new HangUpWatch(socket)))
    return watch
  }

  private constructor(socket: Socket) {
    this.#socket = socket
    // A framework's injected request may have only the outline of a socket.
    socket.once?.('close', () => this.#lent.splice(0).forEach((controller) => controller.abort()))
  }

  lend(): AbortController {
    const controller = this.#spare ?? new AbortController()
    this.#spare = undefined
    if (this.#socket.destroyed) controller.abort()
    else this.#lent.push(controller)
    return controller
  }

  takeBack(controller: AbortController): void {
    const at = this.#lent.indexOf(controller)
    if (at < 0) return
    this.#lent.copyWithin(at, at + 1).pop()
    const { signal } = controller
    if (
      !signal.aborted &&
      ++this.#reuses % MAX_REUSES !== 0 &&
      getEventListeners(signal, 'abort').length === 0
    ) {
      this.#spare = controller
    }
  }
}
