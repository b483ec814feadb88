import { z } from 'zod'
import { email, filledText, text } from '../values/text.ts'
import { time } from '../values/time.ts'

export const SCOPES = [
  'orders:read',
  'orders:write',
  'stock:read',
  'stock:write',
  'catalog:read',
  'catalog:write',
  'pii:read',
  'webhooks:manage',
  'logs:read',
  'metrics:read',
] as const

export const ROLES = ['owner', 'operator', 'viewer'] as const

export const grants = z.array(z.enum([...SCOPES, '*'])).describe('What it may do. `*` is every scope.')

export const actor = z
  .object({
    type: z.enum(['user', 'client', 'cli']).describe('A person, an API client, or the command line.'),
    id: z
      .string()
      .describe('Its ID.')
      .meta({ examples: ['cli_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
    name: z
      .string()
      .describe('Its name at the time.')
      .meta({ examples: ['Storefront'] }),
  })
  .meta({ id: 'Actor', description: 'Who made a change.' })

export type Actor = z.infer<typeof actor>

export const me = z
  .object({
    ...actor.shape,
    role: z
      .enum(ROLES)
      .nullable()
      .describe("A person's role; null for a client.")
      .meta({ examples: [null] }),
    scopes: grants,
    channel: z
      .string()
      .nullable()
      .describe('The only channel whose orders it sees; null for all.')
      .meta({ examples: [null] }),
  })
  .meta({ id: 'Caller', description: 'Who is calling.' })

export const password = text(128).min(10)

export const newUser = z.strictObject({ name: filledText(100), email, password, role: z.enum(ROLES) })

/** Someone who has a link: the set-up link, or an invitation. */
export const firstOwner = newUser.omit({ role: true }).extend({ token: text(200) })
export const invitedUser = firstOwner

export const newInvitation = z.strictObject({
  role: z.enum(ROLES),
  email: email.nullish().describe('When given, only this address can accept it.'),
})

export const invitation = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  email: z.string().nullable(),
  expiresAt: time,
})

export const user = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  createdAt: time,
})

export type User = z.infer<typeof user>
