import { PrismaPg } from '@prisma/adapter-pg'
import { type Prisma, PrismaClient } from './generated/client.ts'

export type Database = PrismaClient
export type Transaction = Prisma.TransactionClient

export function connect(url: string, { poolSize = 16 } = {}): Database {
  const adapter = new PrismaPg({
    connectionString: url,
    max: poolSize,
    application_name: 'waybill',
    // The driver adapter reads and writes times without an offset, so the session must be in UTC.
    // JIT takes longer to compile these statements than they take to run.
    options: '-c TimeZone=UTC -c jit=off',
  })
  // A burst waits its turn for a connection; a large upload is stored in one transaction.
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 300_000 } })
}

/** Prisma's codes for a lost or refused connection, Node's, and PostgreSQL's for a server going down or up. */
const UNREACHABLE_CODE = /^(P100[128]|P1017|P2037|ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|57P0[123]|08\w{3})$/
const UNREACHABLE_TEXT =
  /Connection terminated|terminating connection|not queryable|Can't reach database|database system is|Unable to start a transaction in the given time/

/** Whether an error means that the database is away or overloaded, so the same call may work later. */
export function isUnreachable(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  if ('code' in error && UNREACHABLE_CODE.test(String(error.code))) return true
  return UNREACHABLE_TEXT.test(error.message) || isUnreachable(error.cause)
}
