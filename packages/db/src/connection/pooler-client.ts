// Behind a pooler in transaction mode, each transaction may run on another server connection, which other clients use
// in between. So nothing may be kept in the session: no parameter, and no prepared statement.
import pg from 'pg'

type Callback = (error: Error | undefined, result?: pg.QueryResult) => void

/** A client for pipelined pools that runs `setLocal` at the start of every transaction. */
export function createPoolerClientClass(setLocal: string): new () => pg.Client {
  return class PoolerClient extends pg.Client {
    #isInTransaction = false

    // `never` satisfies all of pg's overloads. Its pool passes a callback, and everything else takes the promise.
    override query(...args: unknown[]): never {
      const [query, values, callback] = args as [string | pg.QueryConfig, unknown[]?, Callback?]
      const statement = typeof query === 'string' ? { text: query } : query
      const result = this.#run({ ...statement, name: undefined, values: values ?? statement.values })
      if (callback) result.then((each) => callback(undefined, each), callback)
      return result as never
    }

    #run(statement: pg.QueryConfig): Promise<pg.QueryResult> {
      const { text } = statement
      if (text.startsWith('BEGIN')) {
        this.#isInTransaction = true
        return Promise.all([super.query(statement), super.query(setLocal)]).then(([begun]) => begun)
      }
      if (text === 'COMMIT' || text === 'ROLLBACK') this.#isInTransaction = false
      else if (!this.#isInTransaction) return this.#runAlone(statement)
      return super.query(statement)
    }

    /** The three share a round trip. If the statement fails, PostgreSQL takes the COMMIT as a ROLLBACK. */
    async #runAlone(statement: pg.QueryConfig): Promise<pg.QueryResult> {
      const sent = [super.query(`BEGIN; ${setLocal}`), super.query(statement), super.query('COMMIT')] as const
      // The connection is not free for its next user until all three have ended.
      await Promise.allSettled(sent)
      const [, result] = await Promise.all(sent)
      return result
    }
  }
}
