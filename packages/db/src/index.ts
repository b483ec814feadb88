export { canSuspendForeignKeys, resumeForeignKeys, suspendForeignKeys } from './bulk-foreign-keys.ts'
export { connect, type Database, getPool, type Queryable } from './client.ts'
export { type EmbeddedPostgres, leaseEmbeddedPostgres } from './embedded/lease.ts'
export * from './generated/client.ts'
export type { DB as Tables } from './generated/tables.ts'
export { migrate } from './migrate.ts'
export { requireSameDatabase } from './require-same-database.ts'
export { SetupError } from './setup-error.ts'
export {
  definePreparedQuery,
  defineQuery,
  type Query,
  type QueryBuilder,
  type RowOf,
} from './sql/define-query.ts'
export * from './sql/expressions.ts'
export type { Param, Params } from './sql/params.ts'
export { runInTransaction, type Transaction, type TransactionOptions } from './transaction.ts'
export { isUnreachable } from './unreachable.ts'
