import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { Redis } from 'ioredis'
import type { Log } from '../log.ts'

/** Commands fail immediately while Redis is down, so that no request waits for it. */
export async function connectRedis(url: string, secret: string, log: Log): Promise<Redis> {
  const redis = new Redis(url, {
    // Separates installations that share a Redis server.
    keyPrefix: `waybill:${createHash('sha256').update(`redis ${secret}`).digest('hex').slice(0, 8)}:`,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2000,
    commandTimeout: 2000,
    // A server that accepts commands but never responds also counts as down.
    socketTimeout: 2000,
    retryStrategy: () => 250,
  })

  let isDown = false
  redis.on('error', ({ message }: Error) => {
    if (!isDown)
      log.warn(
        { cause: message },
        'Redis is down: rate limits are counted in memory, and signed requests are rejected',
      )
    isDown = true
  })
  redis.on('ready', () => {
    if (isDown) log.info('Redis is back')
    isDown = false
  })
  await once(redis, 'ready').catch(() => {})
  return redis
}
