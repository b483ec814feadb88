import { initTRPC, type AnyTRPCRouter, type TRPCRouterRecord } from '@trpc/server'
import type { OpenApiMeta } from 'trpc-to-openapi'
import {
  buildOtherRoutes,
  byId,
  findOrder,
  newOrder,
  order,
  placeOrder,
  type OtherRoute,
} from './workload.ts'

const t = initTRPC.meta<OpenApiMeta>().create()

function buildProcedures(routes: OtherRoute[]): TRPCRouterRecord {
  return Object.fromEntries(
    routes.map(({ name, method, path }) => {
      const procedure = t.procedure.meta({ openapi: { method, path } }).input(byId).output(byId)
      return [
        name,
        method === 'GET' ? procedure.query(({ input }) => input) : procedure.mutation(({ input }) => input),
      ]
    }),
  )
}

export function createRouter(otherRouteCount: number): AnyTRPCRouter {
  const [before, after] = buildOtherRoutes(otherRouteCount)
  return t.router({
    ...buildProcedures(before),
    orders: {
      get: t.procedure
        .meta({ openapi: { method: 'GET', path: '/orders/{id}' } })
        .input(byId)
        .output(order)
        .query(({ input }) => findOrder(input.id)),
      create: t.procedure
        .meta({ openapi: { method: 'POST', path: '/orders' } })
        .input(newOrder)
        .output(order)
        .mutation(({ input }) => placeOrder(input)),
    },
    ...buildProcedures(after),
  })
}

export function createContext(): object {
  return {}
}
