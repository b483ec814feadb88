import { Prisma } from '@waybill/db'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import type { Caller } from '../../../platform/auth/caller.ts'
import { createError } from '../../../platform/errors/api-error.ts'
import { generalErrors } from '../../../platform/errors/general.ts'
import { mutationProcedure, publicProcedure } from '../../../platform/procedure.ts'
import { publicKey, publicKeyInput } from '../schemas/clients.ts'
import { checkPublicKey } from './public-key.ts'
import { getServerKey } from './server-keys.ts'

const tags = ['General']

export const jwks = publicProcedure
  .meta({
    openapi: {
      method: 'GET',
      path: '/jwks.json',
      tags,
      protect: false,
      summary: "Get Waybill's public keys",
      description:
        'Encrypt a body to the key whose `use` is `enc`, and send the compact JWE as `application/jose`. The `sig` key verifies access tokens.',
    },
  })
  .output(z.object({ keys: z.array(publicKey).describe('A JWK Set (RFC 7517 §5).') }))
  .query(async ({ ctx }) => ({
    keys: [(await getServerKey(ctx, 'enc')).jwk, (await getServerKey(ctx, 'sig')).jwk],
  }))

export const setPublicKey = mutationProcedure('any-caller')
  .meta({
    openapi: {
      method: 'PUT',
      path: '/me/public-key',
      tags,
      summary: 'Encrypt responses',
      description:
        'From the next request on, every response to this client is a compact JWE, sent as `application/jose`, with its own media type in `cty`. Needs the key of a client, not a token.',
      example: {
        input: {
          kty: 'EC',
          crv: 'P-256',
          x: '33oeOk6oEzqeOuHmOx6xYvPiz20yLzlwkaLJSgVYhWk',
          y: 'deIhrineIVrnQ-FdNgupN5XBTwbFRsiOA5qD1F0wiNM',
        },
      },
    },
  })
  .input(publicKeyInput)
  .output(publicKey)
  .mutation(async ({ ctx: { db, caller }, input }) => {
    const id = requireKeyClientId(caller)
    const jwk = await checkPublicKey(input, [])
    await db.client.update({ where: { id }, data: { publicKey: jwk } })
    return jwk
  })

export const removePublicKey = mutationProcedure('any-caller')
  .meta({ openapi: { method: 'DELETE', path: '/me/public-key', tags, summary: 'Stop encrypting responses' } })
  .output(z.void())
  .mutation(async ({ ctx: { db, caller } }) => {
    await db.client.update({ where: { id: requireKeyClientId(caller) }, data: { publicKey: Prisma.DbNull } })
  })

/** A token may have been passed to a third party, so it must not change its client. */
function requireKeyClientId({ type, id, hasToken }: Caller): string {
  if (type === 'client' && !hasToken) return id
  throw createError(
    generalErrors.FORBIDDEN,
    msg("This needs an API client's own key.", '此操作需要 API 客户端自己的密钥。'),
  )
}
