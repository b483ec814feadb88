import { expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { readJson, route, serve } from '../../test/serve.ts'

const versions = {
  default: 'v2',
  path: true,
  header: 'Api-Version',
  query: 'api-version',
  mediaType: 'acme',
  list: {
    v0: { retired: true },
    v1: { deprecatedAt: '2026-01-01', sunsetAt: '2100-01-01', successor: 'v2' },
    v2: {},
  },
}
const send = serve(
  {
    old: route('GET', '/n', { versions: ['v0', 'v1'] }).query(() => 'old'),
    new: route('GET', '/n', { versions: ['v2'] }).query(() => 'new'),
    create: route('POST', '/things/{id}', { location: '/things/{id}', movedFrom: ['/items/{id}'] })
      .input(z.object({ id: z.string() }))
      .mutation(({ input }) => input),
    fading: route('GET', '/fading', {
      lifecycle: { deprecatedAt: new Date(1000), successor: '/api/n' },
    }).query(() => 1),
  },
  { basePath: '/api', versions, unknownQuery: 'reject' },
)

it.each([
  ['/api/n', {}, 'new'],
  ['/api/v1/n', { 'api-version': 'v2' }, 'old'],
  ['/api/n', { 'api-version': '1' }, 'old'],
  ['/api/n?api-version=v1', {}, 'old'],
  ['/api/n', { accept: 'application/vnd.acme.v1+json' }, 'old'],
  ['/api/n', { accept: 'application/json; version=1' }, 'old'],
])('selects a version for %s with %j', async (path, headers, expected) => {
  expect(await readJson(send(path, { headers }))).toBe(expected)
})

it('sends the selected version and lists its sources in Vary', async () => {
  const { headers } = await send('/api/n', { headers: { accept: 'application/vnd.acme.v2+json' } })
  expect(Object.fromEntries(headers)).toMatchObject({
    'api-version': 'v2',
    'content-type': 'application/vnd.acme.v2+json',
    vary: 'Api-Version, Accept',
  })
  expect(headers.has('deprecation')).toBe(false)
})

it("announces a version's sunset, and returns 410 after it", async () => {
  const notice = {
    deprecation: '@1767225600',
    sunset: 'Fri, 01 Jan 2100 00:00:00 GMT',
    link: '</api/v2/n>; rel="successor-version"',
  }
  expect(Object.fromEntries((await send('/api/v1/n')).headers)).toMatchObject(notice)

  vi.setSystemTime('2100-01-01')
  onTestFinished(() => void vi.useRealTimers())
  const gone = await send('/api/v1/n')
  expect(gone.status).toBe(410)
  expect(Object.fromEntries(gone.headers)).toMatchObject(notice)
})

it('announces the deprecation of one route', async () => {
  const { headers } = await send('/api/fading')
  expect([headers.get('deprecation'), headers.get('link')]).toEqual([
    '@1',
    '</api/n>; rel="successor-version"',
  ])
})

it('rejects a retired version, on any path, and an unknown one', async () => {
  expect([(await send('/api/v0/n')).status, (await send('/api/v0/removed')).status]).toEqual([410, 410])
  expect(await readJson(send('/api/n?api-version=v9'))).toMatchObject({
    status: 400,
    code: 'VERSION_UNKNOWN',
  })
})

it('keeps the version in redirects and Location', async () => {
  const moved = await send('/api/v2/items/a%2Fb', { method: 'POST' })
  expect([moved.status, moved.headers.get('location')]).toEqual([308, '/api/v2/things/a%2Fb'])
  expect((await send('/api/v2/things/a', { method: 'POST' })).headers.get('location')).toBe(
    '/api/v2/things/a',
  )
})

it('fails at startup on an unknown version or an invalid date', () => {
  const get = (more: object) => ({ get: route('GET', '/n', more).query(() => 1) })
  expect(() => serve(get({ versions: ['v9'] }), { versions })).toThrow('get: the version v9')
  expect(() => serve(get({ versions: ['v1'] }))).toThrow('get: ')
  expect(() => serve(get({ lifecycle: { sunsetAt: 'soon' } }))).toThrow('get: ')
  expect(() => serve({}, { versions: { ...versions, default: 'v9' } })).toThrow('default version')
})
