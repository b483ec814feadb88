// Prisma's models inside a transaction that Prisma did not start.
//
// Starting a transaction of Prisma's own takes as much CPU time as the rest of placing an order. So Waybill starts
// them itself, and lends the connection to Prisma when a model is first used.
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { PLANS_KEPT, type Transaction } from './client.ts'
import { PrismaClient } from './generated/client.ts'

type Query = (query: pg.QueryConfig) => Promise<unknown>

const NOTHING = { rows: [], fields: [], rowCount: 0 }
const LONGEST_TIMER = 2 ** 31 - 1

/** By the text of the statement that claims them. */
const loans = new Map<string, Query>()
let tickets = 0
let guest: PrismaClient | undefined

/** Prisma's BEGIN and COMMIT go nowhere. Its first statement names the loan, and the others go there. */
function borrower(): object {
  let lent: Query | undefined
  return {
    query(query: pg.QueryConfig) {
      if (lent && query.text !== 'COMMIT' && query.text !== 'ROLLBACK') return lent(query)
      lent ??= loans.get(query.text)
      return Promise.resolve(NOTHING)
    },
    on() {},
    removeListener() {},
    release() {},
  }
}

function openGuest(): PrismaClient {
  const pool = Object.assign(new pg.Pool(), { connect: () => Promise.resolve(borrower()) })
  // PostgreSQL holds the real transaction to its limits.
  const transactionOptions = { maxWait: LONGEST_TIMER, timeout: LONGEST_TIMER }
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions,
    queryPlanCacheMaxSize: PLANS_KEPT,
  })
}

/** A Prisma transaction whose statements go to `query`, until `ended`. */
export function lend(query: Query, ended: Promise<void>): Promise<Transaction> {
  const ticket = `-- loan ${++tickets}`
  return new Promise((resolve, reject) => {
    ;(guest ??= openGuest())
      .$transaction(async (tx) => {
        loans.set(ticket, query)
        await tx.$executeRawUnsafe(ticket).finally(() => loans.delete(ticket))
        resolve(tx)
        await ended
      })
      .catch(reject)
  })
}
