import { z } from 'zod'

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
