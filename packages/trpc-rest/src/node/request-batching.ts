import type { IncomingMessage } from 'node:http'
import { setImmediate } from 'node:timers'

let pendingBatch: Promise<void> | undefined
let lastSocket: unknown

/**
 * Delays a request until the event loop has read all ready sockets, which is immediate on an idle server. Requests that
 * arrived together then run each step together instead of one at a time between system calls, which saves about a third
 * of the CPU time under load. Returns `undefined` if the request should proceed now.
 */
export function waitForBatch({ socket, readableFlowing }: IncomingMessage): Promise<void> | undefined {
  const isOnlyConnection = pendingBatch === undefined && socket === lastSocket
  lastSocket = socket
  // A single connection has nothing to batch with, and a body that is already flowing would lose data during the wait.
  if (isOnlyConnection || readableFlowing) return undefined

  return (pendingBatch ??= new Promise((resolve) => {
    setImmediate(() => {
      pendingBatch = undefined
      resolve()
    })
  }))
}
