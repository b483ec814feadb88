// Reads the same orders twice in each style through an RFC 9111 cache, and prints what the server had to send.
import { subscribe } from 'node:diagnostics_channel'
import { Agent, cacheStores, type DiagnosticsChannel, type Dispatcher, interceptors, request } from 'undici'

const { WAYBILL_URL: origin, WAYBILL_KEY: key } = process.env
if (!origin || !key) {
  console.error('Set WAYBILL_URL to the address of your Waybill, and WAYBILL_KEY to a key with orders:read.')
  process.exit(1)
}

// All three use GET, because caches do not store responses to POST.
const READS = {
  REST: '/api/v1/orders?size=5',
  tRPC: `/api/trpc/orders.list?input=${encodeURIComponent('{"size":5}')}`,
  GraphQL: `/api/graphql?query=${encodeURIComponent('{ orders(size: 5) { data { number status } } }')}`,
}

// This channel reports only the requests that get past the cache.
const sent: number[] = []
subscribe('undici:request:headers', (message) => {
  sent.push((message as DiagnosticsChannel.RequestHeadersMessage).response.statusCode)
})

// The key is added after the cache, so the cache serves this one client only. Even as a private cache, undici does not
// store the response to a request with Authorization unless it has `must-revalidate` or `public`.
const withKey: Dispatcher.DispatcherComposeInterceptor = (dispatch) => (options, handler) =>
  dispatch(
    {
      ...options,
      headers: { ...(options.headers as Record<string, string>), authorization: `Bearer ${key}` },
    },
    handler,
  )

// A browser's cache is private. A proxy's or a CDN's is shared.
for (const type of ['private', 'shared'] as const) {
  const store = new cacheStores.MemoryCacheStore()
  const dispatcher = new Agent().compose(withKey, interceptors.cache({ type, store }))
  for (const [style, path] of Object.entries(READS)) {
    const bodies = new Set<string>()
    for (let time = 0; time < 2; time++) {
      const { body } = await request(origin + path, {
        dispatcher,
      })
      bodies.add(await body.text())
    }
    const got = bodies.size === 1 ? 'the same body twice' : 'two bodies'
    console.log(
      `${type} cache, ${style}: the server sent ${sent.splice(0).join(', ')}; the caller got ${got}`,
    )
  }
  await dispatcher.close()
}
