import { TRPCError } from '@trpc/server'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { readJson, route, serve } from '../../test/serve.ts'

const create = route('POST', '/tasks', { successStatus: 202, location: '/tasks/{task.id}', retryAfter: 2 })
  .input(z.object({ fail: z.boolean().optional() }))
  .mutation(({ input }) => (input.fail ? Promise.reject(new Error()) : { task: { id: 7 } }))

it('returns 202 with Location and Retry-After', async () => {
  const { status, headers } = await serve({ create }, { basePath: 'api/' })('/api/tasks', { method: 'POST' })
  expect([status, headers.get('location'), headers.get('retry-after')]).toEqual([202, '/api/tasks/7', '2'])
})

it('serves nothing outside basePath', async () => {
  const send = serve({ create }, { basePath: '/api' })
  for (const path of ['/tasks', '/apitasks', '/api2/tasks'])
    expect((await send(path, { method: 'POST' })).status).toBe(404)
})

it('authorizes before it reads any of the body', async () => {
  const pull = vi.fn()
  const authorize = vi.fn(() => Promise.reject(new TRPCError({ code: 'UNAUTHORIZED' })))
  const send = serve({ create }, { createContext: async () => ({ user: 'a' }), authorize })
  const body = new ReadableStream({ pull }, { highWaterMark: 0 })
  expect((await send('/tasks', { method: 'POST', body, duplex: 'half' })).status).toBe(401)
  expect(pull).not.toHaveBeenCalled()
  expect(authorize.mock.calls).toMatchObject([
    [{ ctx: { user: 'a' }, path: 'create', meta: { openapi: { path: '/tasks' } } }],
  ])
})

it('tells createContext about the request', async () => {
  const who = route('GET', '/who').query(({ ctx }) => ctx)
  const send = serve({ who }, { createContext: ({ info }) => ({ ...info, from: info.header('From') }) })
  expect(await readJson(send('/who?a=1', { headers: { from: 'me', 'request-id': 'r1' } }))).toEqual({
    requestId: 'r1',
    language: 'en',
    method: 'GET',
    path: '/who',
    query: 'a=1',
    procedure: 'who',
    from: 'me',
  })
})

it("adds the application's headers to a success and to a failure", async () => {
  const send = serve(
    { create },
    {
      vary: ['Authorization'],
      createContext: ({ res }) => (res.headers.append('set-cookie', 'a=1'), {}),
      responseHeaders: () => ({ 'X-Left': '9', Vary: 'Cookie', 'X-Absent': undefined }),
    },
  )
  for (const fail of ['true', 'false']) {
    const { headers } = await send('/tasks', { method: 'POST', body: new URLSearchParams({ fail }) })
    expect(Object.fromEntries(headers)).toMatchObject({
      'x-left': '9',
      vary: 'Authorization, Cookie',
      'set-cookie': 'a=1',
    })
    expect([headers.has('x-absent'), headers.has('location')]).toEqual([false, fail === 'false'])
  }
})
