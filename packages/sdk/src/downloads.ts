import { ConnectionError, WaybillError } from './errors.ts'
import { createLazyPromise } from './lazy-promise.ts'
import type { ApiRequest, ApiResponse } from './messages.ts'
import type { CallOptions } from './options.ts'
import type { Transport } from './transport.ts'

/** `await` it for the whole file, or pass it to `writeFile` or `pipeline`, which hold one part at a time. */
export interface Download extends Promise<File>, AsyncIterable<Uint8Array> {}

/** Each part is retried separately. It must stay within the 16 MiB that Waybill will sign or encrypt. */
const PART_BYTES = 8 * 1024 * 1024

export function createDownload(
  transport: Transport,
  request: () => ApiRequest,
  options: CallOptions,
): Download {
  function fetchPart(headers: Record<string, string>, check = requireComplete): Promise<ApiResponse> {
    const sent = { ...request(), headers: new Headers({ accept: '*/*', ...headers }) }
    return transport.call(sent, options, check)
  }

  async function* fetchParts(): AsyncGenerator<ApiResponse> {
    const first = await fetchPart({ range: `bytes=0-${PART_BYTES - 1}` }).catch((error: unknown) => {
      // An empty file has no first byte.
      if (error instanceof WaybillError && error.status === 416) return fetchPart({})
      throw error
    })
    yield first
    const { size } = parseContentRange(first)
    for (let start = first.body.length; start < size; start += PART_BYTES) {
      const range = `bytes=${start}-${start + PART_BYTES - 1}`
      yield await fetchPart({ range }, (response, sent) => {
        if (
          parseContentRange(response).start === start &&
          response.headers.get('etag') === first.headers.get('etag')
        )
          return requireComplete(response, sent)
        throw new ConnectionError('The file changed while it was being downloaded.', sent.headers, {
          response,
        })
      })
    }
  }

  async function* streamBytes(): AsyncGenerator<Uint8Array> {
    for await (const { body } of fetchParts()) yield body
  }

  const file = createLazyPromise(async () => {
    const bodies = []
    let headers = new Headers()
    for await (const part of fetchParts()) {
      bodies.push(part.body)
      headers = part.headers
    }
    return new File(bodies, parseFileName(headers), { type: headers.get('content-type') ?? '' })
  })
  return Object.assign(file, { [Symbol.asyncIterator]: streamBytes })
}

/** `end` is exclusive. Without `Content-Range`, the response is the whole file. */
function parseContentRange({ headers, body }: ApiResponse): { start: number; end: number; size: number } {
  const [, start = 0, last = body.length - 1, size = body.length] =
    /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers.get('content-range') ?? '') ?? []
  return { start: Number(start), end: Number(last) + 1, size: Number(size) }
}

function requireComplete(response: ApiResponse, request: ApiRequest): ApiResponse {
  const { start, end } = parseContentRange(response)
  if (response.body.length !== end - start)
    throw new ConnectionError('The response was cut off.', request.headers)
  return response
}

/** RFC 6266, in the two forms that Waybill writes. */
function parseFileName(headers: Headers): string {
  const disposition = headers.get('content-disposition') ?? ''
  const encoded = /; filename\*=UTF-8''([^;"]+)$/.exec(disposition)?.[1]
  return encoded ? decodeURIComponent(encoded) : (/filename="([^"]*)"/.exec(disposition)?.[1] ?? 'download')
}
