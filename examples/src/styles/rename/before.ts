// A server with one operation.
import { initTRPC } from '@trpc/server'
import type { RouteMeta } from '@waybill/trpc-rest'
import { z } from 'zod'

const t = initTRPC.meta<{ openapi: RouteMeta }>().create()

export const router = t.router({
  order: t.procedure
    .meta({ openapi: { method: 'GET', path: '/orders/{id}' } })
    .input(z.object({ id: z.string() }))
    .output(z.object({ id: z.string(), totalAmount: z.string() }))
    .query(({ input }) => ({ id: input.id, totalAmount: '14.50' })),
})

export const typeDefinitions = `
  type Order { id: ID!, totalAmount: String! }
  type Query { order(id: ID!): Order }`
