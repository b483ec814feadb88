import { randomBytes } from 'node:crypto'
import { type Client as ClientRow, Prisma, type Transaction } from '@waybill/db'
import { z } from 'zod'
import { callerOfClient, type Grant } from '../callers/caller.ts'
import { hashToken, seal } from '../callers/secrets.ts'
import { checkPublicKey } from '../encryption/public-key.ts'
import { invalid, refusal } from '../errors/refusal.ts'
import { newId } from '../ids.ts'
import { phrase } from '../language.ts'
import { procedure } from '../procedure.ts'
import { router } from '../trpc.ts'
import { reference } from '../values/text.ts'
import {
  type Client,
  client,
  clientChange,
  clientUsage,
  clientWithSecrets,
  DEFAULT_RATE_LIMIT,
  keyRotation,
  newClient,
  type PublicKey,
} from './schemas.ts'
import { usageOf } from './usage.ts'

const byId = z.strictObject({ id: reference })

const create = procedure('owner')
  .meta({ secretAnswer: true })
  .input(newClient)
  .output(clientWithSecrets)
  .mutation(async ({ ctx, input }) => {
    const { shown, stored } = await newSecrets(ctx.secret)
    const row = await ctx.tx.client.create({
      data: {
        ...(await checkSettings(input)),
        ...stored,
        name: input.name,
        id: newId('cli'),
        rateLimit: input.rateLimit ?? DEFAULT_RATE_LIMIT,
      },
    })
    return { ...presentClient(row), ...shown }
  })

const list = procedure('owner')
  .output(z.array(client))
  .query(async ({ ctx }) => (await ctx.tx.client.findMany({ orderBy: { id: 'desc' } })).map(presentClient))

const get = procedure('owner')
  .input(byId)
  .output(client)
  .query(async ({ ctx, input }) => presentClient(await findClient(ctx.tx, input.id)))

const usage = procedure('owner')
  .input(byId)
  .output(clientUsage)
  .query(async ({ ctx: { tx }, input }) => usageOf(tx, (await findClient(tx, input.id)).id))

const update = procedure('owner')
  .input(clientChange)
  .output(client)
  .mutation(async ({ ctx: { tx }, input: { id, ...change } }) => {
    await lockLiveClient(tx, id)
    const data = await checkSettings(change)
    return presentClient(await tx.client.update({ where: { id }, data }))
  })

/** The signing secret changes with the key: the two are kept together, and so leak together. */
const rotateKey = procedure('owner')
  .meta({ secretAnswer: true })
  .input(keyRotation)
  .output(clientWithSecrets)
  .mutation(async ({ ctx: { tx, secret }, input: { id, overlapHours } }) => {
    const old = await lockLiveClient(tx, id)
    const { shown, stored } = await newSecrets(secret)
    const row = await tx.client.update({
      where: { id },
      data: {
        ...stored,
        previousKeyHash: old.keyHash,
        previousSigningSecret: old.signingSecret,
        previousKeyEndsAt: new Date(Date.now() + overlapHours * 3_600_000),
      },
    })
    return { ...presentClient(row), ...shown }
  })

const revoke = procedure('owner')
  .input(byId)
  .output(client)
  .mutation(async ({ ctx: { tx }, input: { id } }) => {
    await tx.client.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } })
    return presentClient(await findClient(tx, id))
  })

export const clientsRouter = router({ create, list, get, usage, update, rotateKey, revoke })

async function findClient(tx: Transaction, id: string): Promise<ClientRow> {
  const row = await tx.client.findUnique({ where: { id } })
  if (!row) throw refusal('CLIENT_NOT_FOUND', id)
  return row
}

async function lockLiveClient(tx: Transaction, id: string): Promise<ClientRow> {
  await tx.$executeRaw`SELECT FROM clients WHERE id = ${id} FOR NO KEY UPDATE`
  const row = await findClient(tx, id)
  if (row.revokedAt) throw refusal('CLIENT_REVOKED', id)
  return row
}

async function newSecrets(secret: string): Promise<{
  shown: { key: string; signingSecret: string }
  stored: Pick<ClientRow, 'keyHash' | 'keyHint' | 'signingSecret'>
}> {
  const key = `wbk_${randomBytes(32).toString('hex')}`
  const signingSecret = randomBytes(32).toString('base64')
  return {
    shown: { key, signingSecret },
    stored: {
      keyHash: hashToken(key),
      keyHint: key.slice(0, 10),
      signingSecret: await seal(secret, signingSecret),
    },
  }
}

async function checkSettings({
  scopes,
  publicKey,
  expiresAt,
  ...rest
}: Partial<z.output<typeof newClient>>): Promise<Partial<Prisma.ClientCreateInput>> {
  if (expiresAt && new Date(expiresAt) <= new Date()) {
    throw invalid({ path: ['expiresAt'], detail: phrase('Give a time in the future.', '请输入将来的时间。') })
  }
  return {
    ...rest,
    scopes: scopes && [...new Set(scopes)],
    publicKey:
      publicKey === null ? Prisma.DbNull : publicKey && (await checkPublicKey(publicKey, ['publicKey'])),
    expiresAt: expiresAt && new Date(expiresAt),
  }
}

function presentClient(row: ClientRow): Client {
  const { previousKeyEndsAt: overlapEnd } = row
  return {
    ...row,
    scopes: row.scopes as Grant[],
    publicKey: row.publicKey as PublicKey | null,
    state: row.revokedAt ? 'revoked' : callerOfClient(row) ? 'active' : 'expired',
    previousKeyEndsAt: overlapEnd && overlapEnd > new Date() ? overlapEnd.toISOString() : null,
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt?.toISOString() ?? null,
    revokedAt: row.revokedAt?.toISOString() ?? null,
  }
}
