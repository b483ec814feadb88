// The same server, with one field renamed.
import { initTRPC } from '@trpc/server'
import type { RouteMeta } from '@waybill/trpc-rest'
import { z } from 'zod'

const t = initTRPC.meta<{ openapi: RouteMeta }>().create()

export const router = t.router({
  order: t.procedure
    .meta({ openapi: { method: 'GET', path: '/orders/{id}' } })
    .input(z.object({ id: z.string() }))
    .output(z.object({ id: z.string(), grandTotal: z.string() }))
    .query(({ input }) => ({ id: input.id, grandTotal: '14.50' })),
})

export const typeDefinitions = `
  type Order { id: ID!, grandTotal: String! }
  type Query { order(id: ID!): Order }`
