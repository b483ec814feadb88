import { redactSecrets } from '@waybill/api'
import { destination, type DestinationStream, type Logger, pino } from 'pino'

export type Log = Logger

/** Writes JSON lines to standard error. Standard output is reserved for command output. */
export function createLog(to: DestinationStream = destination({ fd: 2, sync: true }), level = 'info'): Log {
  return pino({ level, serializers: { err: serializeError }, hooks: { streamWrite: redactSecrets } }, to)
}

export const createStderrLog = (level: string): Log => createLog(undefined, level)

/** Keeps only identifying fields: a database error also carries the affected row, and a pool error the password. */
function serializeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error)
  const { name: type, message, stack, cause } = error
  const code = 'code' in error ? String(error.code) : undefined
  return { type, code, message, stack, cause: cause instanceof Error ? serializeError(cause) : undefined }
}
