import { claimNonce, createError, generalErrors } from '@waybill/api'
import { msg } from '@waybill/i18n'
import type { Database } from '@waybill/db'
import type { NonceStore } from '@waybill/trpc-rest/signatures'
import type { Redis } from 'ioredis'

/**
 * Redis rejects a replay without a database write. PostgreSQL also stores each nonce, since Redis may restart empty.
 */
export function createNonceStore(database: Database, redis: Redis | undefined): NonceStore {
  return {
    async claim(keyId, nonce, until) {
      const key = `${keyId} ${nonce}`
      const fresh = await redis
        ?.set(`nonce:${key}`, '', 'PX', Math.max(1, +until - Date.now()), 'NX')
        .catch(() => {
          throw createError(
            generalErrors.UNAVAILABLE,
            msg('Signatures cannot be checked right now. Try again.', '暂时无法校验签名，请稍后重试。'),
          )
        })
      return fresh !== null && claimNonce(database, key, until)
    },
  }
}
