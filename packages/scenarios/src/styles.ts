import { connect as graphql } from './callers/clients/graphql.ts'
import { connect as rest } from './callers/clients/rest.ts'
import { connect as trpcBatch } from './callers/clients/trpc-batch.ts'
import { connect as trpcLive } from './callers/clients/trpc-live.ts'
import { connect as trpc } from './callers/clients/trpc.ts'

export const STYLES = ['trpc', 'rest', 'graphql'] as const
export type Style = (typeof STYLES)[number]

/** Keyed by file name. */
export const CLIENTS = { trpc, 'trpc-batch': trpcBatch, 'trpc-live': trpcLive, rest, graphql }

export type ClientName = keyof typeof CLIENTS
export type Client<Name extends ClientName> = ReturnType<(typeof CLIENTS)[Name]>

export function getStyle({ client }: { client: ClientName }): Style {
  return client === 'rest' || client === 'graphql' ? client : 'trpc'
}
