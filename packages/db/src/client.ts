import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { type Prisma, PrismaClient } from './generated/client.ts'
import { openPool, type PoolOptions } from './pool.ts'

export type Database = PrismaClient
export type Transaction = Prisma.TransactionClient

const pools = new WeakMap<Database, pg.Pool>()

const MINUTE = 60_000

/** A bulk write has a large plan of its own for each number of rows. Prisma would keep a thousand. */
export const PLANS_KEPT = 150

export function connect(url: string, options: PoolOptions = {}): Database {
  const pool = openPool(url, options)
  const database = new PrismaClient({
    adapter: new PrismaPg(pool, { disposeExternalPool: true }),
    queryPlanCacheMaxSize: PLANS_KEPT,
    // The pool ends a wait for a connection first. A large upload is stored in one transaction.
    transactionOptions: { maxWait: 60 * MINUTE, timeout: options.limitMs ? 10 * MINUTE : 24 * 60 * MINUTE },
  })
  pools.set(database, pool)
  return database
}

export function poolOf(database: Database): pg.Pool {
  const pool = pools.get(database)
  if (!pool) throw new Error('This database was not opened by connect().')
  return pool
}
