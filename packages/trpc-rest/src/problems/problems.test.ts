import { TRPCError } from '@trpc/server'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { json, readJson, route, serve, type Options } from '../../test/serve.ts'
import { zhCN } from '../locales/zh-CN.ts'
import { PROBLEM_CODES, PROBLEM_STATUS } from '../problem-codes.ts'
import { RestError } from './rest-error.ts'

const order = z.strictObject({
  id: z.number(),
  items: z.array(z.strictObject({ quantity: z.number().min(1), 'a/b ~': z.string().optional() })),
  note: z.string().max(2, 'Keep it short.').optional(),
  to: z.union([z.string(), z.object({ zip: z.string() })]).optional(),
})
const update = route('PUT', '/orders/{id}')
  .input(order)
  .mutation(() => null)

function requestFailingRoute(thrown: unknown, options?: Options) {
  const fail = route('GET', '/fail').query(() => Promise.reject(thrown))
  return serve({ fail }, options)('/fail')
}

it('lists every invalid value at once, where it was sent', async () => {
  const body = { items: [{ quantity: 0, 'a/b ~': 1, x: 1, '\ud800': 1 }], to: { zip: 1 } }
  const problem = await readJson(serve({ update })('/orders/x', json('PUT', body)))
  expect(problem).toMatchObject({ status: 400, code: 'VALIDATION_FAILED', detail: '6 values are invalid.' })
  expect(problem.errors).toMatchObject([
    { parameter: 'id' },
    { pointer: '#/items/0/quantity' },
    { pointer: '#/items/0/a~1b%20~0' },
    { pointer: '#/items/0/x', detail: 'Unknown field.' },
    { pointer: '#/items/0/%EF%BF%BD' },
    { pointer: '#/to/zip' },
  ])
})

it("translates zod's messages and keeps a schema's custom ones", async () => {
  const send = serve({ update }, { languages: { 'zh-CN': zhCN } })
  const response = await send(
    '/orders/1',
    json('PUT', { items: 'x', note: 'long' }, { 'accept-language': 'zh-Hans' }),
  )
  expect(response.headers.get('vary')).toBe('Accept-Language')
  expect(await response.json()).toMatchObject({
    title: '参数校验失败',
    errors: [{ detail: '无效输入：期望 数组，实际接收 string' }, { detail: 'Keep it short.' }],
  })
})

it.each([
  ['a string', 'secret', 500],
  ['an internal TRPCError', new TRPCError({ code: 'INTERNAL_SERVER_ERROR', message: 'secret' }), 500],
  ['the cause of a 503', new TRPCError({ code: 'SERVICE_UNAVAILABLE', cause: new Error('secret') }), 503],
  ['the cause of a 400', new TRPCError({ code: 'BAD_REQUEST', cause: new Error('secret') }), 400],
  ["a resolver's own ZodError", z.literal('secret').safeParse('').error, 500],
])('does not leak %s', async (_, thrown, status) => {
  const response = await requestFailingRoute(thrown)
  expect(response.status).toBe(status)
  expect(await response.text()).not.toContain('secret')
})

it.each(PROBLEM_CODES)('sends a RestError of %s with its status', async (code) => {
  const response = await requestFailingRoute(new RestError(code, { headers: { 'Retry-After': '5' } }))
  expect([response.status, response.headers.get('retry-after')]).toEqual([PROBLEM_STATUS[code], '5'])
  expect(await response.json()).toMatchObject({ code })
})

it('sends WWW-Authenticate with a 401', async () => {
  expect(
    (await requestFailingRoute(new TRPCError({ code: 'UNAUTHORIZED' }))).headers.get('www-authenticate'),
  ).toBe('Bearer')
})

it("lets mapError shape an application's error, with members, headers and locations", async () => {
  const thrown = new Error('out of stock')
  const onError = vi.fn()
  const response = await requestFailingRoute(thrown, {
    onError,
    mapError: (error, { problem, locate }) => ({
      ...problem,
      status: 422,
      codeNumber: 7,
      errors: [{ ...locate(['filter', 'min']), detail: String(error.cause?.message) }],
      headers: { 'Retry-After': '1' },
    }),
  })
  const problem = await readJson(response)
  expect([response.status, response.headers.get('retry-after')]).toEqual([422, '1'])
  expect(problem).toMatchObject({
    codeNumber: 7,
    errors: [{ parameter: 'filter[min]', detail: 'out of stock' }],
  })
  expect(problem).not.toHaveProperty('headers')
  expect(onError.mock.calls).toMatchObject([
    [{ status: 422, error: { cause: thrown }, info: { procedure: 'fail' } }],
  ])
})

it("calls mapError for the adapter's own failures too", async () => {
  const send = serve(
    { update },
    { mapError: (_, { problem }) => ({ ...problem, code: `my.${problem.code}` }) },
  )
  expect((await readJson(send('/nowhere'))).code).toBe('my.NOT_FOUND')
  const rejection = await send('/orders/1')
  expect([rejection.headers.get('allow'), (await readJson(rejection)).code]).toEqual([
    'PUT, OPTIONS',
    'my.METHOD_NOT_ALLOWED',
  ])
})

it.each(['mapError', 'onError', 'responseHeaders', 'createContext', 'authorize'])(
  'still responds when %s throws',
  async (hook) => {
    const response = await requestFailingRoute(new Error(), { [hook]: () => expect.unreachable('secret') })
    expect(response.status).toBe(500)
    expect(await response.text()).not.toContain('secret')
  },
)
