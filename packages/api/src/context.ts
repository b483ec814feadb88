import type { TRPCError } from '@trpc/server'
import type { Database, Transaction } from '@waybill/db'
import type { Caller } from './callers/caller.ts'
import type { Actor } from './callers/schemas.ts'
import type { ChangeFeed } from './changes/watch.ts'
import type { Language } from './language.ts'

/** What a door hands to the router, once for each request. */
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
  /** Headers that middleware wants on the answer. */
  replyHeaders: Record<string, string>
  /** The HTTP request. The command line has none. */
  visit?: Visit
  /** Word of changes from every process. Only a door that can stream has it. */
  changes?: ChangeFeed
  /** Webhook receivers may be on private, loopback and link-local addresses. */
  allowPrivateReceivers?: boolean
  /** `database` is the practice copy, and not the seller's. */
  isPractice?: boolean
}

/** One HTTP request, which may hold several calls. */
export interface Visit {
  address: string
  /** The header as it was sent. */
  authorization: string | undefined
  /** Whose credentials it had, even if it was then refused. Its calls are logged under that name. */
  claimant: Caller | null
  calls: Call[]
  /** Counts a call against the rate limits, and throws past one. */
  charge: (procedure: string, routeLimit: string | undefined) => Promise<void>
}

/** One call of a procedure, for the request log. */
export interface Call {
  procedure: string
  durationMs: number
  input: unknown
  output?: unknown
  error?: TRPCError
}

/** Where to look for an order, and for whom. */
export interface Reach {
  tx: Transaction
  /** The channel that the caller is bound to. */
  channel: string | null
}

/** What a domain function needs to read on behalf of someone. */
export interface ReadContext {
  tx: Transaction
  caller: Caller
}

/** What a domain function needs to make a change: the transaction, and whom the records should name. */
export interface WriteContext extends Reach {
  actor: Actor
  requestId: string | null
}
