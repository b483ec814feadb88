import { randomBytes } from 'node:crypto'
import type { Client as ClientRow } from '@waybill/db'
import { z } from 'zod'
import { refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import type { Grant } from './caller.ts'
import { type Client, client, clientWithSecrets, newClient } from './schemas.ts'
import { hashToken, seal } from './secrets.ts'

const create = procedure('owner')
  .meta({ secretAnswer: true })
  .input(newClient)
  .output(clientWithSecrets)
  .mutation(async ({ ctx, input }) => {
    const key = `wbk_${randomBytes(32).toString('hex')}`
    const signingSecret = randomBytes(32).toString('base64')
    const row = await ctx.tx.client.create({
      data: {
        ...input,
        id: newId('cli'),
        scopes: [...new Set(input.scopes)],
        keyHash: hashToken(key),
        keyHint: key.slice(0, 10),
        signingSecret: await seal(ctx.secret, signingSecret),
      },
    })
    return { ...presentClient(row), key, signingSecret }
  })

const list = procedure('owner')
  .output(z.array(client))
  .query(async ({ ctx }) => (await ctx.tx.client.findMany({ orderBy: { id: 'desc' } })).map(presentClient))

const revoke = procedure('owner')
  .input(z.strictObject({ id: reference }))
  .output(client)
  .mutation(async ({ ctx: { tx }, input: { id } }) => {
    await tx.client.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } })
    const row = await tx.client.findUnique({ where: { id } })
    if (!row) throw refusal('CLIENT_NOT_FOUND', id)
    return presentClient(row)
  })

export const clientsRouter = router({ create, list, revoke })

function presentClient({ id, name, keyHint, scopes, envelope, createdAt, revokedAt }: ClientRow): Client {
  return {
    id,
    name,
    keyHint,
    scopes: scopes as Grant[],
    envelope,
    createdAt: createdAt.toISOString(),
    revokedAt: revokedAt?.toISOString() ?? null,
  }
}
