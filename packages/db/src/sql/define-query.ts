// SQL for what Prisma cannot express, or not fast enough. Kysely builds each query once and infers its row type from
// the schema; the query then goes straight to the driver.
import { createHash } from 'node:crypto'
import {
  CamelCasePlugin,
  type CompiledQuery,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from 'kysely'
import type { Queryable } from '../client.ts'
import type { DB } from '../generated/tables.ts'
import { runStatement, type Transaction } from '../transaction.ts'
import { bindParams, createParams, type Params } from './params.ts'

/** Tables and columns have their names in camel case, as Prisma's fields do. */
export type QueryBuilder = Kysely<DB>

export interface Query<Values, Row> {
  /** Queries that are started together share a round trip, and run in the order of their starting. */
  (db: Queryable, values: Values): Promise<Row[]>
  /** For a query whose result is not needed. If it fails, so does the transaction's next statement, or its commit. */
  send: (db: Transaction, values: Values) => void
}

type Build<Values, Row> = (
  qb: QueryBuilder,
  params: Params<Values>,
) => { compile: (qb: QueryBuilder) => CompiledQuery<Row> }

const camelCase = new CamelCasePlugin({ maintainNestedObjectKeys: true })

const builder = new Kysely<DB>({
  plugins: [camelCase],
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
})

export function defineQuery<Values = void, Row = never>(build: Build<Values, Row>): Query<Values, Row> {
  return createQuery(build, false)
}

/**
 * For the queries that every order runs. Each connection parses and plans it once, so its best plan must not depend
 * on the values.
 */
export function definePreparedQuery<Values = void, Row = never>(
  build: Build<Values, Row>,
): Query<Values, Row> {
  return createQuery(build, true)
}

function createQuery<Values, Row>(build: Build<Values, Row>, isPrepared: boolean): Query<Values, Row> {
  const { sql: text, parameters, queryId } = build(builder, createParams()).compile(builder)
  const name = isPrepared ? createHash('sha256').update(text).digest('base64url').slice(0, 20) : undefined

  async function run(db: Queryable, values: Values): Promise<Row[]> {
    const { rows } = await runStatement(db, { name, text, values: bindParams(parameters, values) })
    if (rows.length === 0) return []
    return (await camelCase.transformResult({ queryId, result: { rows } })).rows as Row[]
  }

  return Object.assign(run, {
    send: (db: Transaction, values: Values) => void run(db, values).catch(() => {}),
  })
}

/** The type of the rows that a query returns. */
export type RowOf<Defined> = Defined extends (...args: never[]) => Promise<(infer Row)[]> ? Row : never
