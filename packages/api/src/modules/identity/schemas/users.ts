import { z } from 'zod'
import { actor, grants, ROLES } from '../../../platform/auth/schemas.ts'
import { email, nonBlankText, pathId, text } from '../../../platform/values/text.ts'
import { time } from '../../../platform/values/time.ts'

export const callerInfo = z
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

export const createdBy = actor
  .nullable()
  .meta({ description: 'Who made it. Null if it is from before Waybill recorded that.', examples: [null] })

export const byUserId = z.strictObject({
  userId: pathId.meta({ description: "The person's ID.", examples: ['usr_01kg9w3r5efk2b7c4d8e6f0h1j'] }),
})

export const PASSWORD_LENGTH = { min: 10, max: 128 }

export const password = text(PASSWORD_LENGTH.max).min(PASSWORD_LENGTH.min)

export const newUser = z.strictObject({ name: nonBlankText(100), email, password, role: z.enum(ROLES) })

export const accountChange = z.strictObject({
  name: newUser.shape.name.meta({ description: 'The name to show.', examples: ['Sam Lee'] }),
})

const revocation = z.strictObject({
  revokeClientIds: z.array(pathId).max(1000).optional().describe('Clients to revoke in the same step.'),
  disableEndpointIds: z
    .array(pathId)
    .max(1000)
    .optional()
    .describe('Webhook endpoints to disable in the same step.'),
})

export type Revocation = z.infer<typeof revocation>

export const userRemoval = revocation.extend({ id: pathId })
export const roleChange = userRemoval.extend({ role: z.enum(ROLES) })

/** Someone who has a link: the setup link, or an invitation. */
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

export const passwordLink = z.object({
  email: z.string().meta({ description: 'Whose password it sets.', examples: ['sam@example.com'] }),
  expiresAt: time.describe('When it stops working.'),
})

export const chosenPassword = z.strictObject({
  token: text(200).describe('From the password link.'),
  password: password.describe('The new password.'),
})

export const user = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  createdAt: time,
})

export type User = z.infer<typeof user>
