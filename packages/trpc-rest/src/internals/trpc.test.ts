import { initTRPC, TRPCError } from '@trpc/server'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import {
  callProcedure,
  createMiddlewareResult,
  formatError,
  getProcedureDefinition,
  getProcedures,
} from './trpc.ts'

const t = initTRPC
  .context<{ user: string }>()
  .meta<{ scope: string }>()
  .create({ errorFormatter: ({ shape, path, ctx }) => ({ ...shape, path, user: ctx?.user }) })
const ctx = { user: 'ada' }

it('lists nested procedures by dotted path, in declaration order', () => {
  const [list, ping] = [t.procedure.query(() => 1), t.procedure.query(() => 2)]
  const router = t.router({ notes: t.router({ drafts: { list } }), ping })
  expect(Object.entries(getProcedures(router))).toEqual([
    ['notes.drafts.list', list],
    ['ping', ping],
  ])
})

it("reads a procedure's type, meta and parsers", () => {
  const [first, second, output] = [z.object({ a: z.int() }), z.object({ b: z.int() }), z.null()]
  const builder = t.procedure.meta({ scope: 'write' }).input(first).input(second).output(output)
  const definition = getProcedureDefinition(builder.mutation(() => null))
  expect(definition).toMatchObject({ type: 'mutation', meta: { scope: 'write' }, inputs: [first, second] })
  expect(definition.output).toBe(output)
})

it('calls a procedure through its middleware and parser', async () => {
  const { signal } = new AbortController()
  const procedure = t.procedure
    .use(({ next, path, type }) => next({ ctx: { call: `${type} ${path}` } }))
    .input(z.string().trim())
    .query((call) => [call.ctx, call.input, call.signal === signal])
  const target = { procedure, name: 'notes.get', type: 'query' } as const
  expect(await callProcedure(target, ctx, ' a ', signal)).toEqual([
    { ...ctx, call: 'query notes.get' },
    'a',
    true,
  ])
  await expect(callProcedure(target, ctx, 1, signal)).rejects.toMatchObject({ code: 'BAD_REQUEST' })
})

// If this fails, `callProcedure` can be replaced with `createCaller`.
it('calls a procedure that createCaller cannot', async () => {
  const toJSON = t.procedure.query(() => 'exported')
  const { signal } = new AbortController()
  expect(
    await callProcedure({ procedure: toJSON, name: 'toJSON', type: 'query' }, ctx, undefined, signal),
  ).toBe('exported')
  expect(await t.router({ toJSON }).createCaller(ctx).toJSON()).not.toBe('exported')
})

it("formats an error with the router's errorFormatter", () => {
  const error = new TRPCError({ code: 'CONFLICT', message: 'Taken.' })
  expect(formatError(t.router({}), { error, type: 'query', path: 'a', input: undefined, ctx })).toMatchObject(
    {
      message: 'Taken.',
      data: { httpStatus: 409 },
      path: 'a',
      user: 'ada',
    },
  )
})

it('creates a middleware result that skips the resolver and matches a real one', async () => {
  const resolver = vi.fn(() => 'fresh')
  const onResult = vi.fn()
  const observed = t.procedure.use(({ next }) => next().then((result) => (onResult(result), result)))
  const caller = t
    .router({
      real: observed.query(() => 'cached'),
      replayed: t.procedure.use(async () => createMiddlewareResult('cached')).query(resolver),
    })
    .createCaller(ctx)
  expect([await caller.real(), await caller.replayed()]).toEqual(['cached', 'cached'])
  expect(resolver).not.toHaveBeenCalled()
  expect(onResult.mock.calls).toMatchObject([[createMiddlewareResult('cached')]])
})
