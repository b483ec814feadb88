import { OTHER_ROUTES } from './workload.ts'

export const METHODS = ['GET', 'POST'] as const
export type Method = (typeof METHODS)[number]

/** The URLs that a server uses for the two calls, and how to extract the order from its response. */
interface Protocol {
  readPath(id: string): string
  createPath: string
  unwrap(body: unknown): unknown
}

export interface Candidate {
  name: string
  label: string
  /** A module under `servers/`. */
  entry: string
  otherRoutes: number
  protocol: Protocol
}

const rest: Protocol = { readPath: (id) => `/orders/${id}`, createPath: '/orders', unwrap: (body) => body }

const rpc: Protocol = {
  readPath: (id) => `/orders.get?input=${encodeURIComponent(JSON.stringify({ id }))}`,
  createPath: '/orders.create',
  unwrap: (body) => (body as { result: { data: unknown } }).result.data,
}

function defineCandidate(name: string, label: string, overrides: Partial<Candidate> = {}): Candidate {
  return { name, label, entry: name, otherRoutes: OTHER_ROUTES, protocol: rest, ...overrides }
}

export const CANDIDATES = [
  defineCandidate('adapter', '@waybill/trpc-rest'),
  defineCandidate('adapter-1000', '@waybill/trpc-rest, 1,000 routes', {
    entry: 'adapter',
    otherRoutes: 1000,
  }),
  defineCandidate('direct', 'node:http calling the procedure'),
  defineCandidate('fastify', 'Fastify with zod'),
  defineCandidate('orpc', 'oRPC, OpenAPI handler'),
  defineCandidate('trpc-to-openapi', 'trpc-to-openapi'),
  defineCandidate('trpc', "tRPC's own handler", { protocol: rpc }),
]

export interface Comparison {
  subject: string
  baseline: string
  /** The minimum ratio of requests per second to aim for. */
  target?: number
}

export const COMPARISONS: Comparison[] = [
  { subject: 'adapter', baseline: 'trpc-to-openapi', target: 2 },
  { subject: 'adapter', baseline: 'orpc', target: 1.25 },
  { subject: 'adapter', baseline: 'fastify', target: 1 },
  { subject: 'adapter', baseline: 'direct' },
  { subject: 'adapter-1000', baseline: 'adapter', target: 0.9 },
]
