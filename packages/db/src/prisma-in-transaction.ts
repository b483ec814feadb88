// USES PRISMA'S INTERNALS. It gives Prisma's pg adapter a fake pool, and so relies on the calls that the adapter makes
// on a pool and its clients. prisma-in-transaction.test.ts fails when those change.
//
// Prisma has no public way to run its models in a transaction that it did not start, nor to share the connection of
// one that it did. Without a shared connection, no statement could be pipelined, and each would pass through Prisma.
// docs/contributor/architecture.md has what that costs.
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { PLAN_CACHE_SIZE, type Queryable } from './client.ts'
import { PrismaClient } from './generated/client.ts'

type RunStatement = (statement: pg.QueryConfig) => Promise<unknown>

const EMPTY_RESULT = { rows: [], fields: [], rowCount: 0 }
const LONGEST_TIMER = 2 ** 31 - 1

/** By the SQL comment that Prisma's side sends first, to say which transaction it belongs to. */
const waiting = new Map<string, RunStatement>()
let attached = 0
let prisma: PrismaClient | undefined

/** Drops Prisma's own BEGIN, COMMIT and ROLLBACK, and forwards its other statements. */
function createFakeClient(): object {
  let forward: RunStatement | undefined
  return {
    query(statement: pg.QueryConfig) {
      if (forward && statement.text !== 'COMMIT' && statement.text !== 'ROLLBACK') return forward(statement)
      forward ??= waiting.get(statement.text)
      return Promise.resolve(EMPTY_RESULT)
    },
    on() {},
    removeListener() {},
    release() {},
  }
}

function createPrisma(): PrismaClient {
  const pool = Object.assign(new pg.Pool(), { connect: () => Promise.resolve(createFakeClient()) })
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    // PostgreSQL holds the real transaction to its limits.
    transactionOptions: { maxWait: LONGEST_TIMER, timeout: LONGEST_TIMER },
    queryPlanCacheMaxSize: PLAN_CACHE_SIZE,
  })
}

/** Prisma's models, with their statements sent to `run` until `ended`. */
export function attachPrisma(run: RunStatement, ended: Promise<void>): Promise<Queryable> {
  const marker = `-- transaction ${++attached}`
  return new Promise((resolve, reject) => {
    ;(prisma ??= createPrisma())
      .$transaction(async (models) => {
        waiting.set(marker, run)
        await models.$executeRawUnsafe(marker).finally(() => waiting.delete(marker))
        resolve(models)
        await ended
      })
      .catch(reject)
  })
}
