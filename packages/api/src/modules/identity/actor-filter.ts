import { Prisma, type User } from '@waybill/db'

type ActorFilter = { path: string[]; equals: string }

/** Matches a JSON column that holds the actor with this ID. */
export function toActorFilter(id: string): ActorFilter {
  return { path: ['id'], equals: id }
}

/** Matches the rows that a person may have made. Any owner may have made one that does not record its maker. */
export function toCreatorFilters({
  id,
  role,
}: Pick<User, 'id' | 'role'>): { createdBy: ActorFilter | { equals: typeof Prisma.DbNull } }[] {
  const theirs = { createdBy: toActorFilter(id) }
  return role === 'owner' ? [theirs, { createdBy: { equals: Prisma.DbNull } }] : [theirs]
}
