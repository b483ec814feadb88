import { initTRPC, type inferProcedureInput } from '@trpc/server'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { createFetchHandler } from '../fetch.ts'
import { idempotency, type IdempotencyStore } from '../idempotency.ts'
import { withRoute, type RestMeta } from '../index.ts'
import { createRestHandler } from '../node.ts'

const t = initTRPC.context<{ user: string }>().meta<RestMeta & { scope?: string }>().create()
const note = z.object({ id: z.string(), version: z.number(), updatedAt: z.string() })
const base = t.procedure.input(z.object({ id: z.string(), file: z.file().optional() })).output(note)

const get = withRoute(base, {
  method: 'GET',
  path: '/notes/{id}',
  location: '/notes/{id}/versions/{version}',
  versionField: 'version',
  lastModified: 'updatedAt',
  render: { 'text/plain': (output) => output.id },
}).query(({ input, ctx }) => ({ id: input.id, version: 1, updatedAt: ctx.user }))
expectTypeOf<inferProcedureInput<typeof get>['id']>().toEqualTypeOf<string>()

// Several inputs, a union, an optional input and an undeclared output are all supported.
withRoute(base.input(z.object({ shelf: z.string() })), { method: 'GET', path: '/{shelf}/{id}' })
withRoute(t.procedure.input(z.union([z.object({ a: z.string() }), note])), { method: 'GET', path: '/{a}' })
withRoute(t.procedure.input(note.optional()), { method: 'POST', path: '/{id}', location: '/{anything}' })

// @ts-expect-error The input has no noteId.
withRoute(base, { method: 'GET', path: '/notes/{noteId}' })
// @ts-expect-error The input has no page.
withRoute(base, { method: 'GET', path: '/notes/{id}/{page}' })
// @ts-expect-error There is no input at all.
withRoute(t.procedure, { method: 'GET', path: '/notes/{id}' })
// @ts-expect-error The output has no slug.
withRoute(base, { method: 'POST', path: '/notes', location: '/notes/{slug}' })
// @ts-expect-error The output has no revision.
withRoute(base, { method: 'PUT', path: '/notes/{id}', versionField: 'revision' })
// @ts-expect-error The input has no upload.
withRoute(base, { method: 'PUT', path: '/notes/{id}', rawBody: 'upload' })
// @ts-expect-error The output is not a list.
withRoute(base, { method: 'GET', path: '/notes', list: true })
// @ts-expect-error The example is not an input.
withRoute(base, { method: 'GET', path: '/notes', example: { input: { id: 7 } } })

// @ts-expect-error No such method.
t.procedure.meta({ openapi: { method: 'FETCH', path: '/notes' } })
// @ts-expect-error A path starts with a slash.
t.procedure.meta({ openapi: { method: 'GET', path: 'notes' } })
// @ts-expect-error Not a success.
t.procedure.meta({ openapi: { method: 'GET', path: '/notes', successStatus: 404 } })

const router = t.router({ get })
createRestHandler({
  router,
  createContext: ({ req, info }) => ({ user: req.headers.from ?? info.requestId }),
  authorize({ ctx, meta }) {
    expectTypeOf(ctx.user).toEqualTypeOf<string>()
    expectTypeOf(meta.scope).toEqualTypeOf<string | undefined>()
  },
})
// @ts-expect-error The context lacks a user.
createFetchHandler({ router, createContext: () => ({}) })

declare const store: IdempotencyStore
t.procedure
  .use(idempotency({ key: (ctx) => ctx.user, store: () => store }))
  .mutation(({ ctx }) => expectTypeOf(ctx.user).toEqualTypeOf<string>())
