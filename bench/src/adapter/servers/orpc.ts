import { createServer } from 'node:http'
import { OpenAPIHandler } from '@orpc/openapi/node'
import { os, type AnyProcedure } from '@orpc/server'
import {
  buildOtherRoutes,
  byId,
  findOrder,
  newOrder,
  order,
  placeOrder,
  type OtherRoute,
} from '../workload.ts'
import { otherRouteCount, serve } from './serve.ts'

function buildProcedures(routes: OtherRoute[]): Record<string, AnyProcedure> {
  return Object.fromEntries(
    routes.map(({ name, method, path }) => [
      name,
      os
        .route({ method, path })
        .input(byId)
        .output(byId)
        .handler(({ input }) => input),
    ]),
  )
}

const [before, after] = buildOtherRoutes(otherRouteCount)

// Native oRPC procedures and no plugins: converting the tRPC router would make each call pass through both.
const handler = new OpenAPIHandler({
  ...buildProcedures(before),
  orders: {
    get: os
      .route({ method: 'GET', path: '/orders/{id}' })
      .input(byId)
      .output(order)
      .handler(({ input }) => findOrder(input.id)),
    create: os
      .route({ method: 'POST', path: '/orders' })
      .input(newOrder)
      .output(order)
      .handler(({ input }) => placeOrder(input)),
  },
  ...buildProcedures(after),
})

await serve(
  createServer((req, res) => {
    void handler.handle(req, res, { context: {} }).then(({ matched }) => matched || res.writeHead(404).end())
  }),
)
