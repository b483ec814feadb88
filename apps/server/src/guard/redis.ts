import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { Redis } from 'ioredis'
import type { Log } from '../log.ts'

/** A command fails at once while Redis is away, so that no request waits for it. */
export async function connectRedis(url: string, secret: string, log: Log): Promise<Redis> {
  const redis = new Redis(url, {
    // Installations that share a Redis stay apart.
    keyPrefix: `waybill:${createHash('sha256').update(`redis ${secret}`).digest('hex').slice(0, 8)}:`,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2000,
    commandTimeout: 2000,
    // One that accepts commands and never answers counts as away too.
    socketTimeout: 2000,
    retryStrategy: () => 250,
  })

  let isAway = false
  redis.on('error', ({ message }: Error) => {
    if (!isAway)
      log.warn({ cause: message }, 'Redis is away: limits are counted in memory, and signed requests refused')
    isAway = true
  })
  redis.on('ready', () => {
    if (isAway) log.info('Redis is back')
    isAway = false
  })
  await once(redis, 'ready').catch(() => {})
  return redis
}
