import type { IncomingMessage, ServerResponse } from 'node:http'

/** Bounds the requests that are being worked on or wait for the database, so that no queue grows without end. */
export class Places {
  readonly #taken = new Set<ServerResponse>()
  /** Uploads that gave their place up. Each counts again once it has arrived. */
  readonly #arriving = new Set<ServerResponse>()

  constructor(readonly most: number) {}

  get taken(): number {
    this.#recount()
    return this.#taken.size
  }

  /** False when there is none. */
  take(res: ServerResponse): boolean {
    if (this.#taken.size >= this.most && this.taken >= this.most) return false
    this.#taken.add(res)
    return true
  }

  leave(res: ServerResponse): void {
    this.#taken.delete(res)
    this.#arriving.delete(res)
  }

  /** A request that waits for its caller needs no place. Those are looked for only when places run out. */
  #recount(): void {
    for (const res of this.#taken) {
      if (isLeaving(res)) {
        this.#taken.delete(res)
      } else if (isArriving(res.req)) {
        this.#taken.delete(res)
        this.#arriving.add(res)
        res.req.once('end', () => this.#arriving.delete(res) && this.#taken.add(res))
      }
    }
  }
}

export function isEventStream(res: ServerResponse): boolean {
  return res.headersSent && res.getHeader('content-type') === 'text/event-stream'
}

/** An answer with no socket is behind another on its connection, and hears nothing of it when that is cut. */
function isLeaving(res: ServerResponse): boolean {
  return res.writableNeedDrain || isEventStream(res) || (res.headersSent && !res.socket?.writable)
}

/** Until a door begins to read the body, it is the request that waits for Waybill. */
function isArriving(req: IncomingMessage): boolean {
  return !req.complete && req.readableFlowing !== null
}
