import type { IncomingMessage, ServerResponse } from 'node:http'

/** Limits how many requests are running or waiting for the database, so that no queue grows without bound. */
export class ConcurrencyLimiter {
  readonly #active = new Set<ServerResponse>()
  /** Uploads that released their slot. Each counts again once its body has arrived. */
  readonly #uploading = new Set<ServerResponse>()

  constructor(readonly limit: number) {}

  get activeCount(): number {
    this.#releaseIdle()
    return this.#active.size
  }

  /** Returns false when no slot is free. */
  tryAcquire(res: ServerResponse): boolean {
    if (this.#active.size >= this.limit && this.activeCount >= this.limit) return false
    this.#active.add(res)
    return true
  }

  release(res: ServerResponse): void {
    this.#active.delete(res)
    this.#uploading.delete(res)
  }

  /** A request that is waiting for its client needs no slot. This scan runs only when slots run out or are counted. */
  #releaseIdle(): void {
    for (const res of this.#active) {
      if (isSendingResponse(res)) {
        this.#active.delete(res)
      } else if (isReceivingBody(res.req)) {
        this.#active.delete(res)
        this.#uploading.add(res)
        res.req.once('end', () => this.#uploading.delete(res) && this.#active.add(res))
      }
    }
  }
}

export function isEventStream(res: ServerResponse): boolean {
  return res.headersSent && res.getHeader('content-type') === 'text/event-stream'
}

/** A response without a socket is pipelined behind another, and gets no event when the connection closes. */
function isSendingResponse(res: ServerResponse): boolean {
  return res.writableNeedDrain || isEventStream(res) || (res.headersSent && !res.socket?.writable)
}

/** Until a transport starts reading the body, the request is waiting for the server, not for its client. */
function isReceivingBody(req: IncomingMessage): boolean {
  return !req.complete && req.readableFlowing !== null
}
