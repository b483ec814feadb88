import type { TRPCError } from '@trpc/server'
import type { Database, Queryable } from '@waybill/db'
import type { Language } from '@waybill/i18n'
import type { Caller } from './auth/caller.ts'
import type { UnitOfWork } from './unit-of-work.ts'

/** What a transport passes to the router, once for each request. */
export interface Context {
  database: Database
  /** The installation's secret. */
  secret: string
  /** Null without credentials, or with ones that are not valid. */
  caller: Caller | null
  requestId: string
  language: Language
  /** The `Idempotency-Key` header as it was sent. */
  idempotencyKey?: string | undefined
  /** Headers that middleware wants on the response. */
  responseHeaders: Record<string, string>
  /** The HTTP request. The command line has none. */
  request?: RequestInfo
  /** Change notifications from every process. Only a transport that can stream provides it. */
  changes?: ChangeFeed
  /** Webhook receivers may be on private, loopback and link-local addresses. */
  allowPrivateReceivers?: boolean
  /** Whether `database` is the sandbox rather than the seller's real data. */
  isSandbox?: boolean
  /** Runs before each call, and may reject it. For a mutation it runs in its transaction, before any lock is taken. */
  beforeCall?: (call: { path: string; uow?: UnitOfWork }) => Promise<void>
}

/** One HTTP request, which may hold several calls. */
export interface RequestInfo {
  address: string
  /** The header as it was sent. */
  authorization: string | undefined
  /** Whose credentials it had, even if it was then rejected. Its calls are logged under that name. */
  claimedCaller: Caller | null
  calls: ProcedureCall[]
  /** Counts a call against the rate limits, and throws past one. */
  consumeRateLimit: (procedure: string, routeLimit: string | undefined) => Promise<void>
}

/** One call of a procedure, for the request log. */
export interface ProcedureCall {
  procedure: string
  durationMs: number
  input: unknown
  output?: unknown
  error?: TRPCError
}

/**
 * Yields the payloads of the change notifications since the last yield. An empty payload stands for those that were
 * missed, and comes first. It ends when `signal` aborts or the process stops.
 */
export type ChangeFeed = (signal: AbortSignal | undefined) => AsyncIterable<string[]>

/** Where to look for an order, and which orders may be found. */
export interface OrderScope {
  db: Queryable
  /** The channel that the caller is bound to. Null for all. */
  channel: string | null
}

/** What a function needs to read on behalf of a caller. */
export interface ReadContext {
  db: Queryable
  caller: Caller
}
