import { ConnectionError, WaybillError } from './errors.ts'
import { lazy } from './lazy.ts'
import type { Answer, Outgoing } from './messages.ts'
import type { CallOptions } from './options.ts'
import type { Transport } from './transport.ts'

/** `await` it for the whole file, or pass it to `writeFile` or `pipeline`, which hold one part at a time. */
export interface Download extends Promise<File>, AsyncIterable<Uint8Array> {}

/** Each part is retried alone, and is within the 16 MiB that Waybill signs or encrypts. */
const PART = 8 * 1024 * 1024

export function downloadOf(transport: Transport, request: () => Outgoing, options: CallOptions): Download {
  function fetchPart(headers: Record<string, string>, check = requireWhole): Promise<Answer> {
    const sent = { ...request(), headers: new Headers({ accept: '*/*', ...headers }) }
    return transport.call(sent, options, check)
  }

  async function* parts(): AsyncGenerator<Answer> {
    const first = await fetchPart({ range: `bytes=0-${PART - 1}` }).catch((error: unknown) => {
      // An empty file has no first byte.
      if (error instanceof WaybillError && error.status === 416) return fetchPart({})
      throw error
    })
    yield first
    const { size } = rangeOf(first)
    for (let start = first.body.length; start < size; start += PART) {
      const range = `bytes=${start}-${start + PART - 1}`
      yield await fetchPart({ range }, (answer, sent) => {
        if (rangeOf(answer).start === start && answer.headers.get('etag') === first.headers.get('etag'))
          return requireWhole(answer, sent)
        throw new ConnectionError('The file changed while it was being downloaded.', sent.headers, { answer })
      })
    }
  }

  async function* bytes(): AsyncGenerator<Uint8Array> {
    for await (const { body } of parts()) yield body
  }

  const whole = lazy(async () => {
    const bodies = []
    let headers = new Headers()
    for await (const part of parts()) {
      bodies.push(part.body)
      headers = part.headers
    }
    return new File(bodies, nameOf(headers), { type: headers.get('content-type') ?? '' })
  })
  return Object.assign(whole, { [Symbol.asyncIterator]: bytes })
}

/** `end` is exclusive. Without `Content-Range`, the answer is the whole file. */
function rangeOf({ headers, body }: Answer): { start: number; end: number; size: number } {
  const [, start = 0, last = body.length - 1, size = body.length] =
    /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers.get('content-range') ?? '') ?? []
  return { start: Number(start), end: Number(last) + 1, size: Number(size) }
}

function requireWhole(answer: Answer, request: Outgoing): Answer {
  const { start, end } = rangeOf(answer)
  if (answer.body.length !== end - start)
    throw new ConnectionError('The answer was cut off.', request.headers)
  return answer
}

/** RFC 6266, in the two forms that Waybill writes. */
function nameOf(headers: Headers): string {
  const disposition = headers.get('content-disposition') ?? ''
  const encoded = /; filename\*=UTF-8''([^;"]+)$/.exec(disposition)?.[1]
  return encoded ? decodeURIComponent(encoded) : (/filename="([^"]*)"/.exec(disposition)?.[1] ?? 'download')
}
