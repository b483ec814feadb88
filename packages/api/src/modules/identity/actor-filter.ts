/** Matches a JSON column that holds the actor with this ID. */
export function toActorFilter(id: string): { path: string[]; equals: string } {
  return { path: ['id'], equals: id }
}
