import type pg from 'pg'
import { type Database, getPool, type Queryable } from './client.ts'
import { Prisma } from './generated/client.ts'
import { attachPrisma } from './prisma-in-transaction.ts'

/** What a function takes when its statements must commit together, or it takes a lock. */
export type Transaction = Queryable & { readonly isTransaction: true }

type Models = Record<string, Record<string, (...args: unknown[]) => Promise<unknown>>>

/** A transaction on one connection. Prisma's models are added to it below. */
class OpenTransaction {
  readonly isTransaction = true
  readonly #client: pg.PoolClient
  #prisma: Promise<Queryable> | undefined
  #detachPrisma: (() => void) | undefined
  #hasEnded = false
  /** After a statement fails, the others fail only because of it. */
  firstError: Error | undefined

  constructor(client: pg.PoolClient) {
    this.#client = client
  }

  run(statement: pg.QueryConfig): Promise<pg.QueryResult<Record<string, unknown>>> {
    if (this.#hasEnded) return Promise.reject(new Error('The transaction is over.'))
    if (this.firstError) return Promise.reject(this.firstError)
    return this.#client.query<Record<string, unknown>>(statement).catch((error: Error) => {
      throw (this.firstError ??= error)
    })
  }

  /** Attached on first use, so a transaction that uses no model pays nothing for Prisma. */
  getPrisma(): Promise<Queryable> {
    return (this.#prisma ??= attachPrisma(
      (statement) => this.run(statement),
      new Promise((resolve) => (this.#detachPrisma = resolve)),
    ))
  }

  /** Nothing can follow it, so work that outlives the transaction never reaches the connection's next user. */
  end(text: 'COMMIT' | 'ROLLBACK'): Promise<pg.QueryResult> {
    this.#hasEnded = true
    this.#detachPrisma?.()
    return this.#client.query({ text })
  }
}

for (const name of Object.keys(Prisma.ModelName)) {
  const model = name.charAt(0).toLowerCase() + name.slice(1)
  Object.defineProperty(OpenTransaction.prototype, model, {
    get(this: OpenTransaction) {
      const getMethod =
        (_target: object, method: string) =>
        async (...args: unknown[]) =>
          ((await this.getPrisma()) as unknown as Models)[model]?.[method]?.(...args)
      return new Proxy({}, { get: getMethod })
    },
  })
}

export interface TransactionOptions {
  /** It only reads, and all its statements see the database as it was at the first. */
  readOnlySnapshot?: boolean
}

/**
 * Commits when `work` returns, and rolls back when it throws. BEGIN and COMMIT travel with other statements.
 * The API opens every transaction through its `withTransaction`, which calls this.
 */
export async function runInTransaction<Result>(
  database: Database,
  work: (db: Transaction) => Promise<Result>,
  { readOnlySnapshot }: TransactionOptions = {},
): Promise<Result> {
  const client = await getPool(database).connect()
  const transaction = new OpenTransaction(client)
  let isBroken = false
  try {
    const text = readOnlySnapshot ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY' : 'BEGIN'
    transaction.run({ text }).catch(() => {})
    const result = await work(transaction as unknown as Transaction)
    // PostgreSQL responds to the COMMIT of a failed transaction with ROLLBACK, and no error.
    if ((await transaction.end('COMMIT')).command !== 'COMMIT')
      throw transaction.firstError ?? new Error('The transaction failed.')
    return result
  } catch (error) {
    await transaction.end('ROLLBACK').catch(() => (isBroken = true))
    throw error
  } finally {
    client.release(isBroken)
  }
}

export function runStatement(
  db: Queryable,
  statement: pg.QueryConfig,
): Promise<pg.QueryResult<Record<string, unknown>>> {
  return db instanceof OpenTransaction
    ? db.run(statement)
    : getPool(db).query<Record<string, unknown>>(statement)
}
