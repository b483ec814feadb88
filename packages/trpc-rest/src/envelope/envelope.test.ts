import { TRPCError } from '@trpc/server'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { list } from '../../test/paged-list.ts'
import { json, readJson, route, serve } from '../../test/serve.ts'

const send = serve(
  {
    list,
    get: route('GET', '/row').query(() => ({ id: 'a' })),
    create: route('POST', '/rows')
      .input(z.object({ items: z.array(z.object({ n: z.number() })) }))
      .mutation(() => undefined),
    file: route('GET', '/file').query(() => new Blob(['bytes'])),
  },
  {
    createContext: ({ info }) => ({ client: info.header('client') }),
    authorize: ({ ctx }) =>
      ctx.client === 'old, banned' && Promise.reject(new TRPCError({ code: 'FORBIDDEN' })),
    envelope: { when: (ctx) => ctx.client?.startsWith('old'), pageParameter: 'page' },
    formats: ['csv'],
    mapError: (_, { problem }) => ({ ...problem, ...(problem.status === 400 && { codeNumber: 1001 }) }),
  },
)

it('wraps a response', async () => {
  expect(await readJson(send('/row?envelope=true', { headers: { 'request-id': 'r1' } }))).toEqual({
    code: 0,
    message: 'success',
    data: { id: 'a' },
    timestamp: expect.any(Number),
    traceId: 'r1',
  })
})

it("follows the caller's own setting, unless the query says otherwise", async () => {
  const headers = { client: 'old' }
  expect(await readJson(send('/row', { headers }))).toMatchObject({ code: 0 })
  expect(await readJson(send('/row?envelope=false', { headers }))).toEqual({ id: 'a' })
  expect((await readJson(send('/row?envelope=maybe'))).errors).toMatchObject([{ parameter: 'envelope' }])
})

it('requests the first page of a list, unless a cursor is given', async () => {
  expect((await readJson(send('/rows?envelope=true'))).data).toEqual({
    list: [{ id: 'a', name: 'A' }],
    pagination: { page: 1, size: 1, total: 3, totalPages: 3 },
  })
  expect((await readJson(send('/rows?envelope=true&cursor=a'))).data.pagination).toMatchObject({
    page: null,
    nextCursor: 'b',
  })
})

it('wraps a failure, and keeps its status', async () => {
  const response = await send('/rows?envelope=true', json('POST', { items: [{ n: 'x' }] }))
  expect([response.status, response.headers.get('content-type')]).toEqual([400, 'application/json'])
  expect(await response.json()).toMatchObject({
    code: 1001,
    data: null,
    errors: [{ field: 'items[0].n', message: expect.any(String) }],
  })
})

it('wraps a failure that comes before the query is read', async () => {
  expect(await readJson(send('/nowhere?envelope=1'))).toMatchObject({ code: 404, data: null })
  expect(await readJson(send('/row', { headers: { client: 'old, banned' } }))).toMatchObject({
    code: 403,
    data: null,
  })
})

it('keeps one ETag, though the timestamp and traceId change', async () => {
  const etag = (await send('/row?envelope=true')).headers.get('etag')!
  expect((await send('/row?envelope=true', { headers: { 'if-none-match': etag } })).status).toBe(304)
})

it('never wraps a file, CSV or a 204', async () => {
  expect(await (await send('/file?envelope=true')).text()).toBe('bytes')
  expect(await (await send('/rows?envelope=true', { headers: { accept: 'text/csv' } })).text()).toBe(
    'id,name\r\na,A\r\n',
  )
  expect((await send('/rows?envelope=true', json('POST', { items: [] }))).status).toBe(204)
})
