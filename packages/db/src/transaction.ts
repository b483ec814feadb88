import type pg from 'pg'
import { type Database, poolOf, type Transaction } from './client.ts'
import { Prisma } from './generated/client.ts'
import { lend } from './guest.ts'
import { BEGIN, COMMIT, ROLLBACK, send, type Statement, statementOf } from './statements.ts'

type Method = (...args: unknown[]) => Promise<unknown>

/** A transaction on one connection. It has Prisma's models and raw queries too, added below. */
class OpenTransaction {
  readonly #client: pg.PoolClient
  #prisma: Promise<Transaction> | undefined
  #endLoan: (() => void) | undefined
  #isOver = false
  /** After a statement fails, the others fail only because of it. */
  firstFailure: Error | undefined

  constructor(client: pg.PoolClient) {
    this.#client = client
  }

  send(statement: Statement, values?: unknown[]): Promise<pg.QueryResult> {
    return this.#run(() => send(this.#client, statement, values))
  }

  /** For a statement whose result is not needed. If it fails, the next one that is awaited says so. */
  post(statement: Statement, values?: unknown[]): void {
    this.send(statement, values).catch(() => {})
  }

  prisma(): Promise<Transaction> {
    return (this.#prisma ??= lend(
      (query) => this.#run(() => this.#client.query(query)),
      new Promise((resolve) => (this.#endLoan = resolve)),
    ))
  }

  /** Nothing can follow it, so work that outlives the transaction never reaches the connection's next user. */
  end(statement: Statement): Promise<pg.QueryResult> {
    this.#isOver = true
    this.#endLoan?.()
    return send(this.#client, statement)
  }

  #run(query: () => Promise<pg.QueryResult>): Promise<pg.QueryResult> {
    if (this.#isOver) return Promise.reject(new Error('The transaction is over.'))
    if (this.firstFailure) return Promise.reject(this.firstFailure)
    return query().catch((error: Error) => {
      throw (this.firstFailure ??= error)
    })
  }
}

const RAW = ['$queryRaw', '$queryRawUnsafe', '$executeRaw', '$executeRawUnsafe']

function forward(tx: OpenTransaction, method: string, model?: string): Method {
  return async (...args) => {
    const prisma = (await tx.prisma()) as unknown as Record<string, Record<string, Method>>
    return (model ? prisma[model] : (prisma as unknown as Record<string, Method>))?.[method]?.(...args)
  }
}

for (const method of RAW) {
  Object.defineProperty(OpenTransaction.prototype, method, {
    get(this: OpenTransaction) {
      return forward(this, method)
    },
  })
}

for (const name of Object.keys(Prisma.ModelName)) {
  const model = name.charAt(0).toLowerCase() + name.slice(1)
  Object.defineProperty(OpenTransaction.prototype, model, {
    get(this: OpenTransaction) {
      return new Proxy({}, { get: (_, method: string) => forward(this, method, model) })
    },
  })
}

/** Commits when `work` returns, and rolls back when it throws. BEGIN and COMMIT travel with other statements. */
export async function transaction<Result>(
  database: Database,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const client = await poolOf(database).connect()
  const tx = new OpenTransaction(client)
  let isBroken = false
  try {
    tx.post(BEGIN)
    const result = await work(tx as unknown as Transaction)
    // PostgreSQL answers the COMMIT of a failed transaction with a ROLLBACK, and no error.
    if ((await tx.end(COMMIT)).command !== 'COMMIT')
      throw tx.firstFailure ?? new Error('The transaction failed.')
    return result
  } catch (error) {
    await tx.end(ROLLBACK).catch(() => (isBroken = true))
    throw error
  } finally {
    client.release(isBroken)
  }
}

/**
 * A prepared statement that goes straight to the driver, for the paths that every order takes. Statements that are
 * started together share a round trip, and run in the order of their starting. Numerics come back as text.
 *
 * Pass a list to look up as JSON. PostgreSQL looks into an array, finds each call different, and plans it anew.
 */
export function query<Row>(
  tx: Transaction,
): (strings: TemplateStringsArray, ...values: unknown[]) => Promise<Row[]> {
  return async (strings, ...values) => {
    const statement = statementOf(strings)
    const { rows } = await (tx instanceof OpenTransaction
      ? tx.send(statement, values)
      : poolOf(tx as Database).query({ ...statement, values }))
    return rows as Row[]
  }
}

/** The same inside `transaction`, when there is no result to wait for. It fails the transaction if it fails. */
export function post(tx: Transaction): (strings: TemplateStringsArray, ...values: unknown[]) => void {
  if (!(tx instanceof OpenTransaction))
    throw new Error('post() needs a transaction that transaction() started.')
  return (strings, ...values) => tx.post(statementOf(strings), values)
}
