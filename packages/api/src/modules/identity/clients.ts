import { randomBytes } from 'node:crypto'
import {
  type Client as ClientRow,
  defineQuery,
  type Params,
  Prisma,
  type Queryable,
  type Transaction,
} from '@waybill/db'
import { msg } from '@waybill/i18n'
import { z } from 'zod'
import type { Grant } from '../../platform/auth/caller.ts'
import type { Actor } from '../../platform/auth/schemas.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { createId } from '../../platform/ids.ts'
import { mutationProcedure, queryProcedure } from '../../platform/procedure.ts'
import { encryptSecret, hashToken } from '../../platform/secrets.ts'
import { pathId } from '../../platform/values/text.ts'
import { toActorFilter, toCreatorFilters } from './actor-filter.ts'
import { toClientCaller } from './client-caller.ts'
import { readClientUsage } from './client-usage.ts'
import { checkPublicKey } from './encryption/public-key.ts'
import { identityErrors } from './errors.ts'
import { revokeClient } from './revoke-client.ts'
import {
  client,
  type Client,
  clientChange,
  clientUsage,
  clientWithSecrets,
  DEFAULT_RATE_LIMIT,
  keyRotation,
  newClient,
  type PublicKey,
} from './schemas/clients.ts'
import { byUserId } from './schemas/users.ts'
import { ownerMutationProcedure } from './users/owners.ts'
import { findUser } from './users/users.ts'

const byId = z.strictObject({ id: pathId })

export const create = ownerMutationProcedure
  .meta({ secretResponse: true })
  .input(newClient)
  .output(clientWithSecrets)
  .mutation(async ({ ctx, input }) => {
    const { shown, stored } = await generateSecrets(ctx.secret)
    const row = await ctx.db.client.create({
      data: {
        ...(await checkSettings(input)),
        ...stored,
        name: input.name,
        id: createId('cli'),
        createdBy: ctx.uow.actor,
        rateLimit: input.rateLimit ?? DEFAULT_RATE_LIMIT,
      },
    })
    return { ...presentClient(row), ...shown }
  })

export const list = queryProcedure('owner')
  .output(z.array(client))
  .query(async ({ ctx }) => (await ctx.db.client.findMany({ orderBy: { id: 'desc' } })).map(presentClient))

/** The active clients whose key a person may have kept, because they made or rotated it. */
export const listByUser = queryProcedure('owner')
  .input(byUserId)
  .output(z.array(client))
  .query(async ({ ctx: { db }, input: { userId } }) => {
    const rows = await db.client.findMany({
      where: { OR: [...toCreatorFilters(await findUser(db, userId)), { rotatedBy: toActorFilter(userId) }] },
      orderBy: { id: 'desc' },
    })
    return rows.map(presentClient).filter(({ state }) => state === 'active')
  })

export const get = queryProcedure('owner')
  .input(byId)
  .output(client)
  .query(async ({ ctx, input }) => presentClient(await findClient(ctx.db, input.id)))

export const usage = queryProcedure('owner')
  .input(byId)
  .output(clientUsage)
  .query(async ({ ctx: { db }, input }) => readClientUsage(db, (await findClient(db, input.id)).id))

export const update = ownerMutationProcedure
  .input(clientChange)
  .output(client)
  .mutation(async ({ ctx: { db }, input: { id, ...change } }) => {
    await lockUnrevokedClient(db, id)
    const data = await checkSettings(change)
    return presentClient(await db.client.update({ where: { id }, data }))
  })

/** The signing secret changes with the key: the two are kept together, and so leak together. */
export const rotateKey = ownerMutationProcedure
  .meta({ secretResponse: true })
  .input(keyRotation)
  .output(clientWithSecrets)
  .mutation(async ({ ctx: { db, secret, uow }, input: { id, overlapHours } }) => {
    const old = await lockUnrevokedClient(db, id)
    const { shown, stored } = await generateSecrets(secret)
    const row = await db.client.update({
      where: { id },
      data: {
        ...stored,
        rotatedBy: uow.actor,
        previousKeyHash: old.keyHash,
        previousSigningSecret: old.signingSecret,
        previousKeyEndsAt: new Date(Date.now() + overlapHours * 3_600_000),
      },
    })
    return { ...presentClient(row), ...shown }
  })

export const revoke = mutationProcedure('owner')
  .input(byId)
  .output(client)
  .mutation(async ({ ctx, input }) => presentClient(await revokeClient(ctx.db, input.id)))

async function findClient(db: Queryable, id: string): Promise<ClientRow> {
  const row = await db.client.findUnique({ where: { id } })
  if (!row) throw createError(identityErrors.CLIENT_NOT_FOUND, id)
  return row
}

const lockClientRow = defineQuery((qb, { id }: Params<{ id: string }>) =>
  qb.selectFrom('clients').select('id').where('id', '=', id).forNoKeyUpdate(),
)

async function lockUnrevokedClient(db: Transaction, id: string): Promise<ClientRow> {
  await lockClientRow(db, { id })
  const row = await findClient(db, id)
  if (row.revokedAt) throw createError(identityErrors.CLIENT_REVOKED, id)
  return row
}

async function generateSecrets(secret: string): Promise<{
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
      signingSecret: await encryptSecret(secret, signingSecret),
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
    throw createValidationError({
      path: ['expiresAt'],
      detail: msg('Give a time in the future.', '请输入将来的时间。'),
    })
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
    createdBy: row.createdBy as Actor | null,
    rotatedBy: row.rotatedBy as Actor | null,
    state: row.revokedAt ? 'revoked' : toClientCaller(row) ? 'active' : 'expired',
    previousKeyEndsAt: overlapEnd && overlapEnd > new Date() ? overlapEnd.toISOString() : null,
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt?.toISOString() ?? null,
    revokedAt: row.revokedAt?.toISOString() ?? null,
  }
}
