// Exported for compatibility with trpc-to-openapi. The adapter does not use them.
import type { NodeHTTPResponse } from '@trpc/server/adapters/node-http'
import { readJsonBody } from '../node/read-json-body.ts'
import type { NodeHTTPRequest, OpenApiMethod } from './types.ts'

export function acceptsRequestBody(method: OpenApiMethod | 'HEAD'): boolean {
  return method !== 'GET' && method !== 'DELETE'
}

export function getContentType(req: NodeHTTPRequest | Request): string | undefined {
  return (req instanceof Request ? req.headers.get('content-type') : req.headers['content-type']) ?? undefined
}

/** Aborts if the client disconnects before the response is complete. */
export function getRequestSignal(
  req: NodeHTTPRequest | Request,
  res: NodeHTTPResponse,
  maxBodySize?: number,
): AbortSignal
export function getRequestSignal(req: NodeHTTPRequest | Request, res: NodeHTTPResponse): AbortSignal {
  if (req instanceof Request) return req.signal
  const controller = new AbortController()
  res.once('close', () => res.writableEnded || controller.abort())
  return controller.signal
}

/** The query that a framework has parsed, or else the URL's. Only a repeated name gives an array. */
export function getQuery(req: NodeHTTPRequest, { searchParams }: URL): Record<string, string | string[]> {
  const entries = req.query
    ? Object.entries(req.query as Record<string, string | string[]>)
    : Array.from(searchParams.keys(), (name) => [name, searchParams.getAll(name)] as const)
  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      Array.isArray(value) && value.length === 1 ? String(value[0]) : value,
    ]),
  )
}

/** The body that a framework has parsed, or else the request's JSON. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as untyped as trpc-to-openapi's
export async function getBody(req: NodeHTTPRequest, maxBodySize?: number): Promise<any> {
  return (req.body ??= await readJsonBody(req, { body: maxBodySize }))
}
