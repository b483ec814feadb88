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
  /** Word of changes from every process. Only a door that can stream has it. */
  changes?: ChangeFeed
  /** Webhook receivers may be on private, loopback and link-local addresses. */
  allowPrivateReceivers?: boolean
  /** `database` is the practice copy, and not the seller's. */
  isPractice?: boolean
}

/** What a domain function needs to read on behalf of someone. */
export interface ReadContext {
  tx: Transaction
  caller: Caller
}

/** What a domain function needs to make a change: the transaction, and whom the records should name. */
export interface WriteContext {
  tx: Transaction
  actor: Actor
  requestId: string | null
}
