import { OTHER_ROUTES } from './workload.ts'

export const METHODS = ['GET', 'POST'] as const
export type Method = (typeof METHODS)[number]

/** How a server spells the two calls, and where its answer keeps the order. */
interface Dialect {
  readPath(id: string): string
  createPath: string
  unwrap(body: unknown): unknown
}

export interface Contender {
  name: string
  label: string
  /** A module under `servers/`. */
  entry: string
  otherRoutes: number
  dialect: Dialect
}

const rest: Dialect = { readPath: (id) => `/orders/${id}`, createPath: '/orders', unwrap: (body) => body }

const rpc: Dialect = {
  readPath: (id) => `/orders.get?input=${encodeURIComponent(JSON.stringify({ id }))}`,
  createPath: '/orders.create',
  unwrap: (body) => (body as { result: { data: unknown } }).result.data,
}

function contender(name: string, label: string, differences: Partial<Contender> = {}): Contender {
  return { name, label, entry: name, otherRoutes: OTHER_ROUTES, dialect: rest, ...differences }
}

export const CONTENDERS = [
  contender('adapter', '@waybill/trpc-rest'),
  contender('adapter-1000', '@waybill/trpc-rest, 1,000 routes', { entry: 'adapter', otherRoutes: 1000 }),
  contender('direct', 'node:http calling the procedure'),
  contender('fastify', 'Fastify with zod'),
  contender('orpc', 'oRPC, OpenAPI handler'),
  contender('trpc-to-openapi', 'trpc-to-openapi'),
  contender('trpc', "tRPC's own handler", { dialect: rpc }),
]

export interface Comparison {
  subject: string
  baseline: string
  /** The least ratio of requests a second that is aimed for. */
  target?: number
}

export const COMPARISONS: Comparison[] = [
  { subject: 'adapter', baseline: 'trpc-to-openapi', target: 2 },
  { subject: 'adapter', baseline: 'orpc', target: 1.25 },
  { subject: 'adapter', baseline: 'fastify', target: 1 },
  { subject: 'adapter', baseline: 'direct' },
  { subject: 'adapter-1000', baseline: 'adapter', target: 0.9 },
]
