import { destination, type Logger, pino } from 'pino'

export type Log = Logger

/** JSON lines on standard error. Standard output is for what a command has to say. */
export function createLog(): Log {
  return pino(destination({ fd: 2, sync: true }))
}
