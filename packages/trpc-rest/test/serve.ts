import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { initTRPC, type AnyTRPCRouter, type TRPCCreateRouterOptions } from '@trpc/server'
import { onTestFinished } from 'vitest'
import { createFetchHandler, type FetchHandlerOptions } from '../src/fetch.ts'
import type { RestMeta, RouteMeta } from '../src/index.ts'

export const t = initTRPC.meta<RestMeta>().create()

export function route(method: RouteMeta['method'], path: RouteMeta['path'], more: Partial<RouteMeta> = {}) {
  return t.procedure.meta({ openapi: { method, path, ...more } })
}

export type Options = Omit<FetchHandlerOptions<AnyTRPCRouter>, 'router'>

/** A handler for these procedures, called without a socket. */
export function serve(procedures: TRPCCreateRouterOptions, options: Options = {}) {
  const handler = createFetchHandler({ router: t.router(procedures), ...options })
  return (path: string, init?: RequestInit) => handler(new Request(`http://localhost${path}`, init))
}

/** A server on loopback that lasts for the current test. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.close().closeAllConnections()
  })
  const { port } = server.address() as AddressInfo
  return { port, origin: `http://127.0.0.1:${port}` }
}

export function json(method: string, body: unknown, headers: Record<string, string> = {}) {
  return { method, body: JSON.stringify(body), headers: { 'content-type': 'application/json', ...headers } }
}

/** The JSON of a response, for tests that look inside it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export async function readJson(response: Response | Promise<Response>): Promise<any> {
  return (await response).json()
}
