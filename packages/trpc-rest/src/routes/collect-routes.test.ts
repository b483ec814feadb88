import { lazy } from '@trpc/server'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { json, readJson, route, serve, t } from '../../test/serve.ts'
import { collectRoutes } from './collect-routes.ts'

const id = z.object({ id: z.string() })
const nothing = () => ({ id: '' })

it.each([
  ['{noteId} is missing from the input', route('GET', '/n/{noteId}').input(id)],
  ['{id} is missing from the input', route('GET', '/n/{id}')],
  ['repeats a parameter', route('GET', '/n/{id}/{id}').input(id)],
  ['is malformed', route('GET', '/n/{id').input(id)],
  ['must be an object', route('GET', '/n').input(z.string())],
  ['rawBody "file" is missing', route('POST', '/n', { rawBody: 'file' }).input(id)],
  ['location needs "slug"', route('POST', '/n', { location: '/n/{slug}' }).output(id)],
  ['versionField needs "version"', route('GET', '/n', { versionField: 'version' }).output(id)],
  ['list needs "data"', route('GET', '/n', { list: true }).output(id)],
  ['former path /m lacks {id}', route('GET', '/n/{id}', { movedFrom: ['/m'] }).input(id)],
])('names the procedure when %s', (error, builder) => {
  const collect = () =>
    collectRoutes(t.router({ notes: { get: (builder as typeof t.procedure).query(nothing) } }))
  expect(collect).toThrow('notes.get: ')
  expect(collect).toThrow(error)
})

it('names both procedures on one route, whatever their parameters are called', () => {
  const a = route('GET', '/n/{id}').input(id).query(nothing)
  const b = route('GET', '/n/{key}/')
    .input(z.object({ key: z.string() }))
    .query(nothing)
  expect(() => serve({ a, b })).toThrow('b: GET /n/{key} is already taken by a')
})

it('leaves out procedures without a route, and disabled ones', () => {
  const router = t.router({
    rpc: t.procedure.query(nothing),
    off: route('GET', '/off', { enabled: false }).query(nothing),
    on: route('GET', '/on').query(nothing),
    later: lazy(async () => t.router({})),
  })
  expect(collectRoutes(router).map(({ name }) => name)).toEqual(['on'])
})

it('runs middleware and validation once, and leaves the schema as it was', async () => {
  const [refine, middleware] = [vi.fn(() => true), vi.fn()]
  const schema = z.object({ n: z.number().refine(refine) })
  const guarded = route('GET', '/n').use(({ next, path }) => (middleware(path), next()))
  const send = serve({ get: guarded.input(schema).query(({ input }) => input) })
  expect(await readJson(send('/n?n=1'))).toEqual({ n: 1 })
  expect([refine.mock.calls.length, middleware.mock.calls]).toEqual([1, [['get']]])
  expect(schema.safeParse({ n: '1' }).success).toBe(false)
})

it('serves a parser that is not zod, without coercion', async () => {
  const send = serve({
    put: route('PUT', '/n/{id}')
      .input((value) => value)
      .mutation(({ input }) => input),
  })
  expect(await readJson(send('/n/1', json('PUT', { n: 2 })))).toEqual({ id: '1', n: 2 })
})
