import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { type Prisma, PrismaClient } from './generated/client.ts'
import { openPool, type PoolOptions } from './pool.ts'

/** A pool of connections. Each statement on it commits by itself. */
export type Database = PrismaClient

/** A database or a transaction: Prisma's models, and whatever `defineQuery` makes. */
export type Queryable = Pick<PrismaClient, Uncapitalize<Prisma.ModelName>>

const pools = new WeakMap<Queryable, pg.Pool>()

const MINUTE = 60_000

/** A bulk write has a large plan of its own for each number of rows. Prisma would keep a thousand. */
export const PLAN_CACHE_SIZE = 150

export function connect(url: string, options: PoolOptions = {}): Database {
  const pool = openPool(url, options)
  const database = new PrismaClient({
    adapter: new PrismaPg(pool, { disposeExternalPool: true }),
    queryPlanCacheMaxSize: PLAN_CACHE_SIZE,
    // For the transactions that Prisma opens around a write of several statements. The pool limits the wait.
    transactionOptions: { maxWait: 60 * MINUTE, timeout: options.limitMs ? 10 * MINUTE : 24 * 60 * MINUTE },
  })
  pools.set(database, pool)
  return database
}

export function getPool(database: Queryable): pg.Pool {
  const pool = pools.get(database)
  if (!pool) throw new Error('This database was not opened by connect().')
  return pool
}
