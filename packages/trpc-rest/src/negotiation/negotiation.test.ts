import { expect, it, vi } from 'vitest'
import { route, serve } from '../../test/serve.ts'
import { createEncodingNegotiator } from './encoding.ts'
import { negotiateLanguage } from './language.ts'

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8'
const write = vi.fn(() => 1)
const send = serve(
  {
    data: route('GET', '/data').query(() => ({ a: 1 })),
    page: route('GET', '/page', {
      render: { 'text/html': ({ a }, { language }) => `<p lang="${language}">${a}` },
    }).query(() => ({ a: 1 })),
    write: route('POST', '/data').mutation(write),
  },
  { formats: ['xml', 'csv'] },
)

it.each([
  ['/data', BROWSER, 'application/json'],
  ['/data', 'application/json; charset=utf-8', 'application/json'],
  ['/data', 'application/*', 'application/json'],
  ['/data', 'application/json;q=0.5, Application/XML', 'application/xml; charset=utf-8'],
  ['/data', 'application/json;q=0, */*', 'application/xml; charset=utf-8'],
  ['/data', 'text/csv', 'application/problem+json'],
  ['/page', BROWSER, 'text/html; charset=utf-8'],
  ['/page', '*/*', 'application/json'],
  ['/nowhere', 'application/xml', 'application/problem+json'],
])('responds to %s for %s with %s', async (path, accept, type) => {
  expect((await send(path, { headers: { accept } })).headers.get('content-type')).toBe(type)
})

it('renders a custom media type and sets Vary', async () => {
  const response = await send('/page', { headers: { accept: 'text/html' } })
  expect([await response.text(), response.headers.get('vary')]).toEqual(['<p lang="en">1', 'Accept'])
})

it('rejects before a mutation runs', async () => {
  expect((await send('/data', { method: 'POST', headers: { accept: 'image/png' } })).status).toBe(406)
  expect(write).not.toHaveBeenCalled()
})

it.each([
  [undefined, 'en'],
  ['zh', 'zh-CN'],
  ['ZH-hans-cn, en;q=0.9', 'zh-CN'],
  ['en-GB, zh;q=0.9', 'en'],
  ['fr, zh;q=0.5, en;q=0.4', 'zh-CN'],
  ['en;q=0, *', 'zh-CN'],
  ['zh;q=0', 'en'],
  [';;,', 'en'],
])('selects a language for %s', (header, language) => {
  expect(negotiateLanguage(header, ['en', 'zh-CN'])).toBe(language)
})

it.each([
  ['gzip, deflate, br', 'br'],
  ['br;q=0.5, gzip', 'gzip'],
  ['*', 'br'],
  ['gzip;q=0', undefined],
  ['identity, gzip;q=0.5', undefined],
  ['zstd', undefined],
])('selects an encoding for %s', (header, encoding) => {
  expect(createEncodingNegotiator(['br', 'gzip'])(header)).toBe(encoding)
})
