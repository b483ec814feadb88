type Fields = [name: string, value: string][]

/** One request and its response. Times are in milliseconds from the start of the run. */
export interface Exchange {
  method: string
  /** The path and query, as sent. */
  target: string
  request: { headers: Fields; body: string }
  /** The body is decompressed. Undefined when nothing came back. */
  response?: { status: number; statusText: string; headers: Fields; body: string }
  startedAt: number
  endedAt: number
  /** When each piece of a stream arrived. Undefined for any other response. */
  piecesAt?: number[]
  /** The server answered, and the caller never heard. */
  isLost: boolean
}

const lines = (first: string, headers: Fields): string =>
  [first, ...headers.map(([name, value]) => `${name}: ${value}`)].join('\n')

export function requestHead({ method, target, request }: Exchange): string {
  return lines(`${method} ${target} HTTP/1.1`, request.headers)
}

export function responseHead({ response }: Exchange): string {
  return response ? lines(`HTTP/1.1 ${response.status} ${response.statusText}`, response.headers) : ''
}

const sizeOf = (text: string): number => new TextEncoder().encode(text).length
const sizeOfHead = (head: string): number => sizeOf(`${head}\n\n`.replaceAll('\n', '\r\n'))

/** Both ways, with the headers that a script can see, and each body as compressed as it travelled. */
export function bytesOf(exchange: Exchange): number {
  const { request, response } = exchange
  const sent = sizeOfHead(requestHead(exchange)) + sizeOf(request.body)
  if (!response) return sent
  const headers = new Map(response.headers)
  const compressed =
    headers.has('content-encoding') && response.body ? headers.get('content-length') : undefined
  return sent + sizeOfHead(responseHead(exchange)) + Number(compressed ?? sizeOf(response.body))
}

/** How many round trips had to follow one another: the number of times that the network's delay is paid. */
export function longestChain(exchanges: readonly Pick<Exchange, 'startedAt' | 'endedAt'>[]): number {
  let length = 0
  let free = -Infinity
  for (const { startedAt, endedAt } of exchanges.toSorted((a, b) => a.endedAt - b.endedAt)) {
    if (startedAt < free) continue
    length += 1
    free = endedAt
  }
  return length
}
