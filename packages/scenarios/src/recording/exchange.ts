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
  /** When each piece of a stream arrived. Undefined for any other response. */
  piecesAt?: number[]
  /** The server answered, and the caller never heard. */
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

/** Both ways, with the headers that a script can see, and each body as compressed as it travelled. */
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

/** How many round trips had to follow one another: the number of times that the network's delay is paid. */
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
