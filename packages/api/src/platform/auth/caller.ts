import type { Actor, ROLES, SCOPES } from './schemas.ts'

export type Scope = (typeof SCOPES)[number]
export type Grant = Scope | '*'
export type Role = (typeof ROLES)[number]

/** Who may call a procedure: holders of a scope or of any in a list, owners, any known caller, or anyone. */
export type Access = Scope | readonly Scope[] | 'owner' | 'any-caller' | 'open'

export interface Caller extends Actor {
  role: Role | null
  scopes: Grant[]
  /** The only channel whose orders it may see. Null for all. */
  channel: string | null
  /** Whether its REST responses are wrapped in the envelope. */
  envelope: boolean
  /** It came with an access token, which may have fewer scopes than its client. */
  hasToken?: boolean
}

const READ_SCOPES: Grant[] = ['orders:read', 'stock:read', 'catalog:read', 'pii:read']

export const SCOPES_BY_ROLE: Record<Role, Grant[]> = {
  owner: ['*'],
  operator: [...READ_SCOPES, 'orders:write', 'stock:write', 'catalog:write'],
  viewer: READ_SCOPES,
}

/** Whoever can run the CLI can read the database's password, and so has an owner's rights. */
export const CLI_CALLER: Caller = {
  type: 'cli',
  id: 'cli',
  name: 'Command line',
  role: 'owner',
  scopes: ['*'],
  channel: null,
  envelope: false,
}

/** Whether the caller may see orders in this channel. */
export function canSeeChannel(caller: Pick<Caller, 'channel'>, channel: string): boolean {
  return !caller.channel || caller.channel === channel
}

export function hasScope({ scopes }: Caller, scope: Scope): boolean {
  return scopes.includes(scope) || scopes.includes('*')
}

/** The scopes that both have. */
export function intersectScopes(granted: readonly Grant[], asked: readonly Grant[]): Grant[] {
  if (granted.includes('*')) return [...asked]
  return granted.filter((scope) => asked.includes(scope) || asked.includes('*'))
}

export function toActor({ type, id, name }: Caller): Actor {
  return { type, id, name }
}
