import { createServer, type ServerResponse } from 'node:http'
import type { AnyTRPCProcedure } from '@trpc/server'
import { createContext, createRouter } from '../router.ts'
import { otherRouteCount, serve } from './serve.ts'

// The minimal server that still calls tRPC: no routing, content negotiation or extra headers.
const { orders } = createRouter(otherRouteCount) as unknown as {
  orders: Record<'get' | 'create', AnyTRPCProcedure>
}

function send(res: ServerResponse, status: number, body: string): void {
  res.writeHead(status, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) })
  res.end(body)
}

function call(res: ServerResponse, name: keyof typeof orders, input: unknown): void {
  const isQuery = name === 'get'
  orders[name]({
    ctx: createContext(),
    getRawInput: () => Promise.resolve(input),
    path: isQuery ? 'orders.get' : 'orders.create',
    type: isQuery ? 'query' : 'mutation',
    signal: undefined,
    batchIndex: 0,
  }).then(
    (output) => send(res, 200, JSON.stringify(output)),
    () => send(res, 400, '{}'),
  )
}

await serve(
  createServer((req, res) => {
    if (req.method === 'GET') return call(res, 'get', { id: req.url?.slice('/orders/'.length) })
    const chunks: Buffer[] = []
    req.on('data', (chunk: Buffer) => chunks.push(chunk))
    req.on('end', () => call(res, 'create', JSON.parse(Buffer.concat(chunks).toString())))
  }),
)
