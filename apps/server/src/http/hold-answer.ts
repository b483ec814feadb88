import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'

export const LARGEST_HELD = 16 * 1024 * 1024

/**
 * May change the status and headers of `res`, and returns a body to send in place of the answer's own.
 * `body` is undefined for an event stream, and for an answer too large to hold.
 */
export type Revision = (body: Buffer | undefined) => Promise<Uint8Array | undefined>

type Chunk = string | Uint8Array

/** Keeps back what any door writes, until `revise` has seen it. */
export function holdAnswer(res: ServerResponse, revise: Revision): void {
  const direct = { writeHead: res.writeHead.bind(res), write: res.write.bind(res), end: res.end.bind(res) }
  const held: Uint8Array[] = []
  let size = 0
  let isRevising = false
  let hasEnded = false

  function keep(chunk: unknown, encoding: unknown): void {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const bytes =
      typeof chunk === 'string' ? Buffer.from(chunk, encoding === 'latin1' ? 'latin1' : 'utf8') : chunk
    held.push(bytes)
    size += bytes.length
  }

  function release(body: Buffer | undefined): void {
    if (isRevising) return
    isRevising = true
    revise(body)
      .then((replacement) => {
        res.writeHead = direct.writeHead
        // The rest of a stream that was replaced is never asked for again, since no `drain` follows.
        if (replacement) return void direct.end(replacement)
        Object.assign(res, direct)
        if (hasEnded) return void res.end(Buffer.concat(held))
        if (res.write(Buffer.concat(held.splice(0)))) res.emit('drain')
      })
      .catch((error: Error) => res.destroy(error))
  }

  Object.assign(res, {
    writeHead(status: number, headers: OutgoingHttpHeaders = {}) {
      res.statusCode = status
      for (const [name, value] of Object.entries(headers)) if (value !== undefined) res.setHeader(name, value)
      return res
    },
    write(chunk: Chunk, encoding: unknown) {
      keep(chunk, encoding)
      const isStream = String(res.getHeader('content-type')).startsWith('text/event-stream')
      if (isStream || Math.max(size, Number(res.getHeader('content-length') ?? 0)) > LARGEST_HELD)
        release(undefined)
      return !isRevising
    },
    end(chunk: Chunk | undefined, encoding: unknown) {
      keep(chunk, encoding)
      hasEnded = true
      release(Buffer.concat(held))
      return res
    },
  })
}
