import type { Exchange } from './exchange.ts'
import { sleep } from './sleep.ts'

interface NetworkConditions {
  /** Added to each round trip: half on the way there, half on the way back. */
  delayMs: number
  losesFirstResponse: boolean
}

export interface Recorder {
  fetch: typeof fetch
  /** Aborts when the recorder is closed. */
  signal: AbortSignal
  close: () => { exchanges: Exchange[]; startedAt: number; duration: number }
}

/** Wraps `fetch` to record every request it sends. Callers must pass a URL and a text body. */
export function createRecorder(
  { fetch: send, headers: defaultHeaders }: { fetch: typeof fetch; headers: Record<string, string> },
  { delayMs, losesFirstResponse }: NetworkConditions,
): Recorder {
  const exchanges: Exchange[] = []
  const closing = new AbortController()
  const startedAt = performance.now()
  const now = (): number => performance.now() - startedAt

  async function record(input: string | URL | Request, init: RequestInit = {}): Promise<Response> {
    const url = new URL(input instanceof Request ? input.url : input)
    const headers = new Headers({ ...Object.fromEntries(new Headers(init.headers)), ...defaultHeaders })
    const began = now()
    await sleep(delayMs / 2)
    closing.signal.throwIfAborted()
    const exchange: Exchange = {
      method: init.method ?? 'GET',
      target: url.pathname + url.search,
      request: { headers: [...headers], body: typeof init.body === 'string' ? init.body : '' },
      startedAt: began,
      endedAt: Infinity,
      isLost: losesFirstResponse && exchanges.length === 0,
    }
    exchanges.push(exchange)

    // A browser's cache would send its own ETag and present a 304 to the script as a 200.
    const uncached = { ...init, headers, cache: 'no-store' as const, signal: closing.signal }
    const fetched = await send(url, uncached)
    const { status, statusText, body } = fetched
    const response = (exchange.response = { status, statusText, headers: [...fetched.headers], body: '' })
    if (body && fetched.headers.get('content-type')?.startsWith('text/event-stream')) {
      return new Response(body.pipeThrough(recordChunks(exchange, response)), fetched)
    }
    response.body = await fetched.text()
    await sleep(delayMs / 2)
    exchange.endedAt = now()
    if (exchange.isLost) throw new TypeError('The connection was lost.')
    return new Response(response.body || null, fetched)
  }

  function recordChunks(exchange: Exchange, response: { body: string }): TransformStream<Uint8Array> {
    const decoder = new TextDecoder()
    const chunksAt: number[] = (exchange.chunksAt = [])
    return new TransformStream({
      async transform(chunk, stream) {
        await sleep(delayMs / 2)
        if (closing.signal.aborted) return
        response.body += decoder.decode(chunk, { stream: true })
        chunksAt.push(now())
        stream.enqueue(chunk)
      },
    })
  }

  function close(): ReturnType<Recorder['close']> {
    const duration = now()
    closing.abort()
    for (const exchange of exchanges) exchange.endedAt = Math.min(exchange.endedAt, duration)
    return { exchanges, startedAt, duration }
  }

  return { fetch: record, signal: closing.signal, close }
}
