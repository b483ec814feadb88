import Fastify from 'fastify'
import type { z } from 'zod'
import { buildOtherRoutes, byId, findOrder, newOrder, order, placeOrder } from '../workload.ts'
import { otherRouteCount, serve } from './serve.ts'

const app = Fastify()

app.setValidatorCompiler<z.ZodType>(({ schema }) => (data) => {
  const result = schema.safeParse(data)
  return result.success ? { value: result.data } : { error: result.error }
})
app.setSerializerCompiler<z.ZodType>(
  ({ schema }) =>
    (data) =>
      JSON.stringify(schema.parse(data)),
)

for (const { method, path } of buildOtherRoutes(otherRouteCount).flat()) {
  const source = method === 'GET' ? 'params' : 'body'
  app.route({
    method,
    url: path.replace('{id}', ':id'),
    schema: { [source]: byId, response: { 200: byId } },
    handler: (request) => request[source],
  })
}

app.get<{ Params: z.infer<typeof byId> }>(
  '/orders/:id',
  { schema: { params: byId, response: { 200: order } } },
  (request) => findOrder(request.params.id),
)
app.post<{ Body: z.infer<typeof newOrder> }>(
  '/orders',
  { schema: { body: newOrder, response: { 200: order } } },
  (request) => placeOrder(request.body),
)

await app.ready()
await serve(app.server)
