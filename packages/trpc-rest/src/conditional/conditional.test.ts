import { TRPCError } from '@trpc/server'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { json, readJson, route, serve } from '../../test/serve.ts'

const MODIFIED = 'Fri, 02 Jan 2026 03:04:05 GMT'
const note = (version: number) => ({
  version,
  text: 'x'.repeat(2000),
  updatedAt: new Date('2026-01-02T03:04:05.678Z'),
})
const versioned = { versionField: 'version' }

function setUp() {
  let current = 3
  const blind = vi.fn(() => note(1))
  const send = serve(
    {
      get: route('GET', '/n', { ...versioned, lastModified: 'updatedAt' }).query(() => note(current)),
      update: route('PATCH', '/n', versioned)
        .input(z.strictObject({ version: z.int().positive().optional() }))
        .mutation(({ input: { version = current } }) => {
          if (version !== current) throw new TRPCError({ code: 'PRECONDITION_FAILED' })
          return note(++current)
        }),
      create: route('POST', '/n', versioned).input(z.strictObject({})).mutation(blind),
      remove: route('DELETE', '/n').mutation(blind),
    },
    { fields: true, formats: ['xml'], envelope: true },
  )
  const getEtag = async (path = '/n', headers = {}) => (await send(path, { headers })).headers.get('etag')!
  const patch = (ifMatch: string, body = {}) => send('/n', json('PATCH', body, { 'if-match': ifMatch }))
  return { send, tagOf: getEtag, patch, blind }
}

describe('a read', () => {
  const { send, tagOf: getEtag } = setUp()
  const getStatus = async (headers: Record<string, string>) => (await send('/n', { headers })).status

  it('has a tag of its own for each representation', async () => {
    const tags = await Promise.all([
      getEtag(),
      getEtag('/n?fields=text'),
      getEtag('/n?envelope=true'),
      getEtag('/n', { accept: 'application/xml' }),
      getEtag('/n', { 'accept-encoding': 'gzip' }),
    ])
    expect(new Set(tags).size).toBe(5)
  })

  it('is not modified for its tag, weak or in a list, or for *', async () => {
    const tag = await getEtag()
    for (const header of [`W/${tag}`, `"a,b", ${tag}`, '*'])
      expect(await getStatus({ 'if-none-match': header })).toBe(304)
  })

  it('uses the date only when no tag is given', async () => {
    expect(await getStatus({ 'if-modified-since': MODIFIED })).toBe(304)
    expect(await getStatus({ 'if-modified-since': 'Fri, 02 Jan 2026 03:04:04 GMT' })).toBe(200)
    expect(await getStatus({ 'if-modified-since': '2030' })).toBe(200)
    expect(await getStatus({ 'if-modified-since': MODIFIED, 'if-none-match': '"other"' })).toBe(200)
  })

  it('honours If-Match and If-Unmodified-Since', async () => {
    expect(await getStatus({ 'if-match': await getEtag() })).toBe(200)
    expect(await getStatus({ 'if-match': '"other"' })).toBe(412)
    expect(await getStatus({ 'if-unmodified-since': 'Thu, 01 Jan 2026 00:00:00 GMT' })).toBe(412)
  })

  it('has no tag when that is turned off', async () => {
    const response = await serve({ get: route('GET', '/n').query(() => 1) }, { etag: false })('/n')
    expect(response.headers.has('etag')).toBe(false)
  })
})

describe('a write', () => {
  it('lets one of six writes with the same tag succeed, and returns the next tag', async () => {
    const { tagOf: getEtag, patch } = setUp()
    const tag = await getEtag()
    const responses = await Promise.all(Array.from({ length: 6 }, () => patch(tag)))
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412, 412, 412])
    expect(responses.find(({ ok }) => ok)?.headers.get('etag')).toBe(await getEtag())
  })

  it('accepts the tag of a trimmed, wrapped or compressed response', async () => {
    const { tagOf: getEtag, patch } = setUp()
    expect((await patch(await getEtag('/n?fields=text'))).status).toBe(200)
    expect((await patch(await getEtag('/n?envelope=true'))).status).toBe(200)
    expect((await patch(await getEtag('/n', { 'accept-encoding': 'gzip' }))).status).toBe(200)
  })

  it('accepts *, and a list that holds the current tag', async () => {
    const { tagOf: getEtag, patch } = setUp()
    const stale = await getEtag()
    expect((await patch('*')).status).toBe(200)
    expect((await patch(`"junk", ${await getEtag()}, ${stale}`)).status).toBe(200)
  })

  it.each(['3', '"3"', '"x.y"', '"%.y"', '"-1.y"', '"1.5.y"', 'W/"3.y"', ''])(
    'fails for the tag %s',
    async (tag) => {
      expect(await readJson(setUp().patch(tag))).toMatchObject({ status: 412, code: 'PRECONDITION_FAILED' })
    },
  )

  it('fails when the body states another version', async () => {
    const { tagOf: getEtag, patch } = setUp()
    expect((await patch(await getEtag(), { version: 2 })).status).toBe(412)
    expect((await patch(await getEtag(), { version: 3 })).status).toBe(200)
  })

  it.each(['POST', 'DELETE'])('does not run a %s that cannot check its tag', async (method) => {
    const { send, tagOf: getEtag, blind } = setUp()
    expect((await send('/n', { method, headers: { 'if-match': await getEtag() } })).status).toBe(412)
    expect(blind).not.toHaveBeenCalled()
    expect((await send('/n', { method, headers: { 'if-match': '*' } })).status).toBe(200)
  })
})
