import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'

export const MAX_BUFFERED_BYTES = 16 * 1024 * 1024

/**
 * May change the status and headers of `res`, and may return a replacement body. `body` is undefined for an event
 * stream, and for a response that is too large to buffer.
 */
export type ResponseTransform = (body: Buffer | undefined) => Promise<Uint8Array | undefined>

type Chunk = string | Uint8Array

/** Buffers everything written to `res` until `transform` has run. */
export function bufferResponse(res: ServerResponse, transform: ResponseTransform): void {
  const original = { writeHead: res.writeHead.bind(res), write: res.write.bind(res), end: res.end.bind(res) }
  const chunks: Uint8Array[] = []
  let size = 0
  let isTransforming = false
  let hasEnded = false

  function append(chunk: unknown, encoding: unknown): void {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const bytes =
      typeof chunk === 'string' ? Buffer.from(chunk, encoding === 'latin1' ? 'latin1' : 'utf8') : chunk
    chunks.push(bytes)
    size += bytes.length
  }

  function flush(body: Buffer | undefined): void {
    if (isTransforming) return
    isTransforming = true
    transform(body)
      .then((replacement) => {
        res.writeHead = original.writeHead
        // The rest of a replaced stream is never read, since no `drain` event follows.
        if (replacement) return void original.end(replacement)
        Object.assign(res, original)
        if (hasEnded) return void res.end(Buffer.concat(chunks))
        if (res.write(Buffer.concat(chunks.splice(0)))) res.emit('drain')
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
      append(chunk, encoding)
      const isStream = String(res.getHeader('content-type')).startsWith('text/event-stream')
      if (isStream || Math.max(size, Number(res.getHeader('content-length') ?? 0)) > MAX_BUFFERED_BYTES)
        flush(undefined)
      return !isTransforming
    },
    end(chunk: Chunk | undefined, encoding: unknown) {
      append(chunk, encoding)
      hasEnded = true
      flush(Buffer.concat(chunks))
      return res
    },
  })
}
