import { redactSecrets } from '@waybill/api'
import { destination, type DestinationStream, type Logger, pino } from 'pino'

export type Log = Logger

/** JSON lines on standard error. Standard output is for what a command has to say. */
export function createLog(to: DestinationStream = destination({ fd: 2, sync: true }), level = 'info'): Log {
  return pino({ level, serializers: { err: describeError }, hooks: { streamWrite: redactSecrets } }, to)
}

export const logAt = (level: string): Log => createLog(undefined, level)

/** Only what names the fault: a database's error also carries the row that it is about, and a pool's its password. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error)
  const { name: type, message, stack, cause } = error
  const code = 'code' in error ? String(error.code) : undefined
  return { type, code, message, stack, cause: cause instanceof Error ? describeError(cause) : undefined }
}
