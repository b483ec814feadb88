import { expect, it } from 'vitest'
import { listen, route, serve, t, type Options } from '../../test/serve.ts'
import { createRestHandler } from '../node.ts'

const text = '订单'.repeat(600)
const procedures = {
  large: route('GET', '/large').query(() => text),
  small: route('GET', '/small').query(() => 'x'.repeat(100)),
  exact: route('GET', '/exact', { cacheControl: 'no-transform' }).query(() => text),
}

it.each(['br', 'gzip', 'deflate'])('sends %s from Node', async (encoding) => {
  const { origin } = await listen(createRestHandler({ router: t.router(procedures) }))
  const response = await fetch(`${origin}/large`, { headers: { 'accept-encoding': encoding } })
  expect([response.headers.get('content-encoding'), await response.json()]).toEqual([encoding, text])
})

it.each<[string, Options, string | null]>([
  ['/small', {}, null],
  ['/small', { compression: { threshold: 50 } }, 'gzip'],
  ['/large', { compression: false }, null],
  ['/exact', {}, null],
])('compresses %s with %j only when it should, and varies only then', async (path, options, encoding) => {
  const { headers } = await serve(procedures, options)(path, { headers: { 'accept-encoding': 'gzip' } })
  expect([headers.get('content-encoding'), headers.get('vary')]).toEqual([
    encoding,
    encoding && 'Accept-Encoding',
  ])
})

it('keeps Vary on a 304', async () => {
  const { status, headers } = await serve(procedures)('/large', { headers: { 'if-none-match': '*' } })
  expect([status, headers.get('vary')]).toEqual([304, 'Accept-Encoding'])
})
