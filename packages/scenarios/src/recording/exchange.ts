type HeaderEntries = [name: string, value: string][]

/** One request and its response. Times are in milliseconds from the start of the run. */
export interface Exchange {
  method: string
  /** The path and query, as sent. */
  target: string
  request: { headers: HeaderEntries; body: string }
  /** The body is decompressed. Undefined when nothing came back. */
  response?: { status: number; statusText: string; headers: HeaderEntries; body: string }
  startedAt: number
  endedAt: number
  /** When each chunk of a stream arrived. Undefined for any other response. */
  chunksAt?: number[]
  /** The server responded, but the client never received the response. */
  isLost: boolean
}

const formatHead = (first: string, headers: HeaderEntries): string =>
  [first, ...headers.map(([name, value]) => `${name}: ${value}`)].join('\n')

export function formatRequestHead({ method, target, request }: Exchange): string {
  return formatHead(`${method} ${target} HTTP/1.1`, request.headers)
}

export function formatResponseHead({ response }: Exchange): string {
  return response ? formatHead(`HTTP/1.1 ${response.status} ${response.statusText}`, response.headers) : ''
}

const getByteLength = (text: string): number => new TextEncoder().encode(text).length
const getHeadLength = (head: string): number => getByteLength(`${head}\n\n`.replaceAll('\n', '\r\n'))

/** Request plus response bytes, counting the headers visible to a script and each body at its compressed size. */
export function countBytes(exchange: Exchange): number {
  const { request, response } = exchange
  const sent = getHeadLength(formatRequestHead(exchange)) + getByteLength(request.body)
  if (!response) return sent
  const headers = new Map(response.headers)
  const compressed =
    headers.has('content-encoding') && response.body ? headers.get('content-length') : undefined
  return (
    sent + getHeadLength(formatResponseHead(exchange)) + Number(compressed ?? getByteLength(response.body))
  )
}

/** The number of round trips that ran one after another, which is how many times network latency is paid. */
export function countSequentialRoundTrips(
  exchanges: readonly Pick<Exchange, 'startedAt' | 'endedAt'>[],
): number {
  let length = 0
  let previousEnd = -Infinity
  for (const { startedAt, endedAt } of exchanges.toSorted((a, b) => a.endedAt - b.endedAt)) {
    if (startedAt < previousEnd) continue
    length += 1
    previousEnd = endedAt
  }
  return length
}
