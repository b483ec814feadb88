/** Prisma's codes for a connection that is lost or refused, and Node's. */
const DRIVER_CODE = /^(P100[128]|P1017|P2037|ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|EAI_AGAIN)$/
/** A broken connection, a lack of resources, a time limit, a server going down or up, and a standby. */
const SQL_STATE = /^(08\w{3}|53\w{3}|57014|25P03|57P0[1235]|25006)$/
const ADAPTER_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/
/** pg gives these no code. */
const MESSAGE_TEXT =
  /Connection terminated|terminating connection|not queryable|Can't reach database|database system is|timeout exceeded when trying to connect|Unable to start a transaction in the given time/

interface ErrorFields {
  code?: unknown
  originalCode?: unknown
  kind?: unknown
  syscall?: unknown
  message?: unknown
  cause?: unknown
  meta?: { driverAdapterError?: unknown }
}

/** Whether an error means that the database is down or overloaded, so the same call may work later. */
export function isUnreachable(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  const { code, originalCode, kind, syscall, message, cause, meta } = error as ErrorFields
  // PostgreSQL's own messages may quote a caller's text, so where it has given a code, only that counts.
  if (typeof originalCode === 'string') return SQL_STATE.test(originalCode)
  if (meta?.driverAdapterError) return isUnreachable(meta.driverAdapterError)
  if (typeof kind === 'string' && ADAPTER_KIND.test(kind)) return true
  if (typeof code === 'string' && (DRIVER_CODE.test(code) || SQL_STATE.test(code))) return true
  if (syscall === 'connect') return true
  return cause ? isUnreachable(cause) || isTerminated(message) : MESSAGE_TEXT.test(String(message))
}

const isTerminated = (message: unknown): boolean => String(message).startsWith('Connection terminated')
